package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.SeenLink;
import dev.fermata.execution.store.Signals;
import dev.fermata.execution.store.WaitpointRow;
import dev.fermata.interpreter.Cause;
import dev.fermata.interpreter.Changes;
import dev.fermata.interpreter.Waitpoint;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  /**
   * A request to a link.
   *
   * @param executionId the execution that its address names, if it names one
   * @param sync whether the caller waits for an answer
   */
  public record Call(
      String token, @Nullable String executionId, ObjectNode payload, boolean sync) {}

  /** Whose a link is, is not known beforehand, so all calls queue in one lane. */
  private static final String LANE = "";

  private final GroupCommit<String, Call, Answer> groups =
      new GroupCommit<>(GroupCommit.PATIENCE, (lane, calls) -> answerTogether(calls));
  private final Commits commits;
  private final Transitions transitions;

  @Inject
  Callbacks(Commits commits, Transitions transitions) {
    this.commits = commits;
    this.transitions = transitions;
  }

  /** Writes nothing and takes no lock. Null for an unknown link, or one at another's address. */
  public @Nullable SeenLink look(String token, @Nullable String executionId) {
    SeenLink link = commits.run(work -> SeenLink.find(work.em, token));
    return link != null && isAddressOf(link, executionId) ? link : null;
  }

  /**
   * Under the execution's lock one of a callback, the expiry and a cancel wins, and the result says
   * which. Null for an unknown link.
   */
  public @Nullable Answer answer(Call call) {
    if (!SeenLink.isToken(call.token())) {
      return null;
    }
    return groups.submit(LANE, call).orElseGet(() -> answerAlone(call));
  }

  private List<Optional<Answer>> answerTogether(List<Call> calls) {
    Function<Work, Map<Integer, Answer>> action = work -> answerUnlocked(work, calls);
    Map<Integer, Answer> answers = calls.size() == 1 ? commits.run(action) : commits.share(action);
    return IntStream.range(0, calls.size())
        .mapToObj(i -> Optional.ofNullable(answers.get(i)))
        .toList();
  }

  /** Answers the first call to each execution whose lock is free, by its place among the calls. */
  private Map<Integer, Answer> answerUnlocked(Work work, List<Call> calls) {
    List<String> tokens = calls.stream().map(Call::token).toList();
    var rows = new HashMap<UUID, ExecutionRow>();
    ExecutionRow.lockFreeByLink(work.em, tokens).forEach(row -> rows.put(row.id(), row));
    if (rows.isEmpty()) {
      return Map.of();
    }
    Map<String, WaitpointRow> links = WaitpointRow.withTokens(work.em, tokens);
    Map<UUID, Signals.Inbox> inboxes = Signals.inboxes(work.em, rows.keySet());
    var answers = new HashMap<Integer, Answer>();
    for (int i = 0; i < calls.size() && work.hasTimeToShare(); i++) {
      Call call = calls.get(i);
      WaitpointRow link = links.get(call.token());
      SeenLink seen = link == null ? null : link.seen();
      ExecutionRow row =
          seen == null || !isAddressOf(seen, call.executionId())
              ? null
              : rows.remove(seen.executionId());
      Answer answer =
          row == null
              ? null
              : answerLocked(
                  work, row, requireNonNull(inboxes.get(row.id())), requireNonNull(link), call);
      if (answer != null) {
        answers.put(i, answer);
      }
    }
    return answers;
  }

  /** A link that is dead already is answered without waiting for its execution's lock. */
  private @Nullable Answer answerAlone(Call call) {
    SeenLink seen = look(call.token(), call.executionId());
    if (seen == null || seen.status() != Waitpoint.Status.PENDING) {
      return seen == null ? null : new Answer(seen, false, null);
    }
    return commits.<@Nullable Answer>run(
        work -> {
          ExecutionRow row = requireNonNull(ExecutionRow.lock(work.em, seen.executionId()));
          WaitpointRow link = WaitpointRow.get(work.em, row.id(), seen.number());
          return answerLocked(work, row, Signals.inbox(work.em, row.id()), link, call);
        });
  }

  /** Null if the transaction is shared and this transition needs its own. */
  private @Nullable Answer answerLocked(
      Work work, ExecutionRow row, Signals.Inbox inbox, WaitpointRow link, Call call) {
    SeenLink before = link.seen();
    if (before.status() != Waitpoint.Status.PENDING) {
      return new Answer(before, false, null);
    }
    Changes changes =
        transitions.applyIfShareable(
            work, row, inbox, new Cause.Callback(before.number(), call.payload(), call.sync()));
    if (changes == null) {
      return null;
    }
    return changes.accepted()
        ? new Answer(before, true, call.sync() ? AwaitedReply.of(row.id(), changes) : null)
        : new Answer(link.seen(), false, null);
  }

  private static boolean isAddressOf(SeenLink link, @Nullable String executionId) {
    return executionId == null || executionId.equalsIgnoreCase(link.executionId().toString());
  }
}
