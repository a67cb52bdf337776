package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.SeenLink;
import dev.fermata.interpreter.Cause;
import dev.fermata.interpreter.Changes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** What outsiders can do with a link: look at it, and answer it once. */
@Singleton
public class Callbacks {

  /**
   * What became of a call. If it did not resume and the link is still pending, its {@code accept}
   * turned the call away.
   *
   * @param reply for a synchronous call that resumed, what it is to be answered with
   */
  public record Answer(SeenLink link, boolean resumed, @Nullable AwaitedReply reply) {}

  private final Commits commits;
  private final Transitions transitions;

  @Inject
  Callbacks(Commits commits, Transitions transitions) {
    this.commits = commits;
    this.transitions = transitions;
  }

  /** Writes nothing and takes no lock. */
  public @Nullable SeenLink look(String token) {
    return commits.run(work -> SeenLink.find(work.em, token));
  }

  /**
   * Answers a link that was seen pending. Under the execution's lock one of a callback, the expiry
   * and a cancel wins, and the result says which.
   */
  public Answer answer(String token, SeenLink link, ObjectNode payload, boolean sync) {
    return commits.run(
        work -> {
          ExecutionRow row = requireNonNull(ExecutionRow.lock(work.em, link.executionId()));
          Changes changes =
              transitions.apply(work, row, new Cause.Callback(link.number(), payload, sync));
          if (changes.accepted()) {
            return new Answer(link, true, sync ? AwaitedReply.of(row.id(), changes) : null);
          }
          work.em.flush();
          return new Answer(requireNonNull(SeenLink.find(work.em, token)), false, null);
        });
  }
}
