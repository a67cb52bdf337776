package dev.fermata.interpreter;

import static java.util.Objects.requireNonNull;

import dev.fermata.definition.Definition;
import java.util.List;
import java.util.UUID;

/** The one way in: applies what is due, then the cause, and advances as far as it can. */
public final class Interpreter {
  private final Transition t;
  private boolean accepted;

  private Interpreter(Transition transition) {
    this.t = transition;
  }

  /** Runs one transition. The state is changed in place, and is to be stored with the changes. */
  public static Changes run(Definition definition, State state, Cause cause, World world) {
    return new Interpreter(new Transition(definition, state, world)).run(cause);
  }

  private Changes run(Cause cause) {
    List<Signal> due = t.world.dueSignals();
    if (cause instanceof Cause.Abandon abandon) {
      due.forEach(signal -> t.ledger.removeSignal(signal.number()));
      accepted = t.ending.abort(ExecutionStatus.FAILED, abandon.failure());
    } else {
      t.budget.countCalls(due);
      applyDue(due, cause);
      apply(cause);
      t.agenda.advance();
    }
    t.slots.settle();
    return t.ledger.changes(accepted);
  }

  /** Advancing after each signal gives the result that an engine with no delay would have had. */
  private void applyDue(List<Signal> due, Cause cause) {
    for (Signal signal : due) {
      boolean answeredNow =
          cause instanceof Cause.CallEnded ended && ended.lease() == signal.number();
      if (!answeredNow && t.ledger.removeSignal(signal.number())) {
        apply(signal);
        if (signal.kind() != Signal.Kind.CONTINUE) {
          t.agenda.advance();
        }
      }
    }
  }

  private void apply(Signal signal) {
    switch (signal.kind()) {
      case TIMER -> t.waits.timerFired(signal);
      case EXPIRY -> t.links.expire(signal.target());
      case LEASE -> t.calls.leaseLost(signal);
      case CHILD_ENDED -> t.waits.childEnded(UUID.fromString(requireNonNull(signal.data())));
      case WATCH -> t.ending.watch(UUID.fromString(requireNonNull(signal.data())));
      case CANCEL -> t.ending.cancel(requireNonNull(signal.data()));
      case REOPEN -> new Reopening(t).reopen(requireNonNull(signal.data()));
      case CONTINUE -> {}
    }
  }

  private void apply(Cause cause) {
    if (cause instanceof Cause.Callback callback) {
      accepted = t.links.answer(callback.waitpoint(), Payload.of(callback.payload()));
    } else if (cause instanceof Cause.CallEnded ended) {
      accepted = t.calls.ended(ended);
    } else if (cause instanceof Cause.Cancel cancel) {
      accepted = t.ending.cancel(cancel.reason());
    } else if (cause instanceof Cause.Reopen reopen) {
      accepted = new Reopening(t).reopen(reopen.by());
    }
  }
}
