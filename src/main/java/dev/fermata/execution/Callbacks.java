package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.WaitpointRow;
import dev.fermata.interpreter.Cause;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** What outsiders can do with a link: look at it, and answer it once. */
@Singleton
public class Callbacks {

  /** The link as a call left it, and whether that call was the one that resumed it. */
  public record Answer(WaitpointRow.Sighting link, boolean resumed) {}

  private final Commits commits;
  private final Transitions transitions;

  @Inject
  Callbacks(Commits commits, Transitions transitions) {
    this.commits = commits;
    this.transitions = transitions;
  }

  /** Writes nothing and takes no lock. */
  public WaitpointRow.@Nullable Sighting look(String token) {
    return commits.run(work -> WaitpointRow.sight(work.em, token));
  }

  /**
   * Answers a link that was seen pending. Under the execution's lock one of a callback, the expiry
   * and a cancel wins, and the result says which.
   *
   * @param payload {@code callbackData} and {@code headers}, as the waiting step will give them
   */
  public Answer answer(String token, WaitpointRow.Sighting link, ObjectNode payload) {
    return commits.run(
        work -> {
          ExecutionRow row = requireNonNull(ExecutionRow.lock(work.em, link.executionId()));
          if (transitions.apply(work, row, new Cause.Callback(link.number(), payload)).accepted()) {
            return new Answer(link, true);
          }
          work.em.flush();
          return new Answer(requireNonNull(WaitpointRow.sight(work.em, token)), false);
        });
  }
}
