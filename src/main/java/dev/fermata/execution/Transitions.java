package dev.fermata.execution;

import dev.fermata.definition.Definition;
import dev.fermata.execution.store.Documents;
import dev.fermata.execution.store.EventLogRow;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.SignalRow;
import dev.fermata.execution.store.Signals;
import dev.fermata.execution.store.StepRunRow;
import dev.fermata.execution.store.WaitpointRow;
import dev.fermata.interpreter.Call;
import dev.fermata.interpreter.Cause;
import dev.fermata.interpreter.Changes;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.interpreter.Interpreter;
import dev.fermata.interpreter.Signal;
import dev.fermata.interpreter.State;
import dev.fermata.interpreter.Waitpoint;
import dev.fermata.workflow.Definitions;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Runs the interpreter for one locked or new execution, and writes what it changed. */
@Singleton
public class Transitions {
  private final Definitions definitions;
  private final StoredWorld.Services services;

  @Inject
  Transitions(Definitions definitions, StoredWorld.Services services) {
    this.definitions = definitions;
    this.services = services;
  }

  Changes apply(Work work, ExecutionRow locked, Cause cause) {
    ExecutionStatus before = locked.status();
    Changes changes = run(work, locked, Signals.inbox(work.em, locked.id()), null, cause);
    if (changes.status() != before) {
      work.changedStatus.add(locked.id());
    }
    return changes;
  }

  /** The first transition, in the transaction that makes the execution. */
  Changes begin(Work work, Births.Born born) {
    return run(work, born.row(), new Signals.Inbox(born.at(), List.of(), null), born, Cause.DUE);
  }

  private Changes run(
      Work work, ExecutionRow row, Signals.Inbox inbox, Births.@Nullable Born born, Cause cause) {
    Definition definition = definitions.get(work.em, row.workflowId(), row.revision());
    State state = row.readState();
    var world = new StoredWorld(services, work, row, definition.name(), inbox, born);
    Changes changes = Interpreter.run(definition, state, cause, world);
    row.update(state, changes, inbox.now());
    write(work.em, row, changes, inbox.now());
    for (Call call : changes.calls()) {
      work.calls.add(
          new LeasedCall(row.id(), row.workspaceId(), definition.step(call.step()), call));
    }
    changes
        .endedLeases()
        .forEach(lease -> work.endedLeases.add(new Signals.Lease(row.id(), lease)));
    queueNext(work, row.id(), inbox, changes);
    return changes;
  }

  private void write(EntityManager em, ExecutionRow row, Changes changes, Instant now) {
    UUID id = row.id();
    changes.runs().forEach(run -> StepRunRow.store(em, id, run, now));
    for (Waitpoint waitpoint : changes.waitpoints()) {
      if (waitpoint.number() > changes.newWaitpointsAbove()) {
        em.persist(new WaitpointRow(id, waitpoint));
      } else {
        WaitpointRow.get(em, id, waitpoint.number()).update(waitpoint);
      }
    }
    Signals.remove(em, id, changes.removedSignals());
    changes.addedSignals().forEach(signal -> em.persist(new SignalRow(id, signal)));
    Documents.drop(em, id, changes.droppedDocuments());
    Documents.put(em, id, changes.documents());
    if (!changes.log().isEmpty()) {
      em.persist(new EventLogRow(id, changes.log(), now));
    }
    changes
        .globals()
        .forEach((name, value) -> services.globals().put(em, row.workspaceId(), name, value));
  }

  /**
   * The queue holds one time for each execution, so each transition offers the next. A removed
   * signal's time is offered too while the execution lives: the one after it is not known here, and
   * looking again then is never too late.
   */
  private static void queueNext(Work work, UUID id, Signals.Inbox inbox, Changes changes) {
    if (inbox.next() != null && !changes.status().isFinal()) {
      work.queue(id, inbox.next().dueAt(), inbox.now());
    }
    for (Signal signal : changes.addedSignals()) {
      if (signal.kind() != Signal.Kind.LEASE) {
        work.queue(id, signal.dueAt(), inbox.now());
      }
    }
  }
}
