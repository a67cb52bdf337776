package dev.fermata.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** Why a transition runs. Whatever it is, the signals that are due are applied before it. */
public sealed interface Cause {
  /** Nothing but what is due, which for a new execution is its beginning. */
  Cause DUE = new Due();

  /** See {@link #DUE}. */
  record Due() implements Cause {}

  /** A link was called. */
  record Callback(int waitpoint, JsonNode payload) implements Cause {}

  /** A call has ended, with an output or a failure. */
  record CallEnded(long lease, @Nullable JsonNode output, @Nullable Failure failure)
      implements Cause {}

  /** Someone cancels the execution. */
  record Cancel(String reason) implements Cause {}

  /** Someone retries a failed execution. */
  record Reopen(String by) implements Cause {}

  /** The engine cannot go on with this execution. Due signals are not applied before this one. */
  record Abandon(Failure failure) implements Cause {}
}
