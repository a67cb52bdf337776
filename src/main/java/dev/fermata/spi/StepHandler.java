package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/**
 * A step that calls out. It runs with no transaction open, at least once, on many threads at a
 * time. The engine adds the keys {@code timeout} and {@code idempotencyKey} to its type.
 */
public interface StepHandler {
  StepType type();

  /** Whether it may suspend its step, and be called again when that resumes. */
  default boolean isSuspendable() {
    return false;
  }

  /** Checks the rules that span fields. */
  default void check(StepFields step) {}

  /** The host that the call goes to, so that one slow host cannot take every worker. */
  default @Nullable String host(ObjectNode config) {
    return null;
  }

  /**
   * Makes the call and returns the step's output.
   *
   * @param config the step's rendered fields, with secrets filled in
   * @throws StepException to fail this attempt with a code of the handler's choosing
   */
  JsonNode call(ObjectNode config, CallContext context);
}
