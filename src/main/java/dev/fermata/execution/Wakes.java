package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fermata.execution.store.EventLogRow;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.Signals;
import dev.fermata.execution.store.StepRunRow;
import dev.fermata.execution.store.WaitpointRow;
import dev.fermata.interpreter.Cause;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.interpreter.Failure;
import dev.fermata.interpreter.LogEntry;
import dev.fermata.interpreter.Outcome;
import dev.fermata.interpreter.Signal;
import dev.fermata.platform.DatabaseClock;
import dev.fermata.platform.DatabaseUnavailableException;
import dev.fermata.value.Json;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Applies what is due to an execution, and fails one that keeps breaking the engine. */
@Singleton
public class Wakes {
  private static final Logger LOG = Logger.getLogger(Wakes.class.getName());

  /** The loader brings an execution back each second, so a passing fault does not use these up. */
  private static final int MOST_FAULTS = 5;

  private final Commits commits;
  private final Transitions transitions;
  private final SlotQueue slots;
  private final Cache<UUID, Integer> faults =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(10_000)
          .expireAfterWrite(Duration.ofMinutes(10))
          .build();

  @Inject
  Wakes(Commits commits, Transitions transitions, SlotQueue slots) {
    this.commits = commits;
    this.transitions = transitions;
    this.slots = slots;
  }

  /** Returns false if it could not be done now. The signals are then still there for later. */
  public boolean wake(UUID id) {
    try {
      apply(id, Cause.DUE);
      faults.invalidate(id);
      return true;
    } catch (DatabaseUnavailableException e) {
      return false;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      int count = faults.asMap().merge(id, 1, Integer::sum);
      LOG.log(Level.SEVERE, "A transition of execution " + id + " failed", count == 1 ? e : null);
      if (count >= MOST_FAULTS) {
        abandon(id, e);
      }
      return false;
    }
  }

  /** Applies a call's result. Returns false if it was stale. */
  public boolean deliver(UUID id, Cause.CallEnded result) {
    return apply(id, result);
  }

  /** Applies the signals just left for these, so that a caller sees their effect at once. */
  boolean hurry(List<UUID> ids) {
    return ids.stream().allMatch(this::wake);
  }

  private boolean apply(UUID id, Cause cause) {
    return commits.run(
        work -> {
          ExecutionRow row = ExecutionRow.lock(work.em, id);
          if (row == null) {
            Signals.removeAll(work.em, id);
            return false;
          }
          return transitions.apply(work, row, cause).accepted();
        });
  }

  private void abandon(UUID id, Throwable cause) {
    Failure failure =
        Failure.of(
            "engine_error",
            "the engine could not advance this execution ("
                + cause.getClass().getSimpleName()
                + "); the server's log has the cause under the execution's id");
    try {
      apply(id, new Cause.Abandon(failure));
    } catch (DatabaseUnavailableException e) {
      return;
    } catch (RuntimeException | StackOverflowError e) {
      commits.run(work -> abandonUnread(work, id, failure));
    }
    faults.invalidate(id);
  }

  /** The last resort, for a state or a definition that the interpreter cannot even read. */
  private boolean abandonUnread(Work work, UUID id, Failure failure) {
    ExecutionRow row = requireNonNull(ExecutionRow.lock(work.em, id));
    Instant now = DatabaseClock.now(work.em);
    Signals.removeAll(work.em, id);
    if (row.status().isFinal()) {
      return false;
    }
    row.abandon(new Outcome(ExecutionStatus.FAILED, null, failure.summary(), null), now);
    StepRunRow.cancelUnfinished(work.em, id, now);
    WaitpointRow.cancelPending(work.em, id, now);
    var entry =
        new LogEntry(
            EventLogRow.lastSeq(work.em, id) + 1,
            LogEntry.Type.WORKFLOW_FAILED,
            null,
            Json.object().set("error", failure.summary()));
    work.em.persist(new EventLogRow(id, List.of(entry), now));
    UUID parent = row.parentId();
    if (parent != null) {
      work.send(List.of(parent), Signal.Kind.CHILD_ENDED, id.toString(), now);
    }
    slots.release(work, row);
    work.changedStatus.add(id);
    return true;
  }
}
