package dev.fermata.interpreter;

import dev.fermata.value.Json;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides when an execution needs a slot, and so what its status is. It holds one only while a
 * call, a yield or a short pause is outstanding: steps that end in a wait take none.
 */
final class Slots {
  private static final Set<Frame.Phase> NEED_SLOT =
      EnumSet.of(Frame.Phase.PAUSED, Frame.Phase.CALL_READY, Frame.Phase.CALLING);

  private final Transition t;
  private @Nullable Boolean mayAdvance;

  Slots(Transition transition) {
    this.t = transition;
  }

  boolean mayAdvance() {
    if (mayAdvance == null) {
      if (t.state.slot == State.Slot.QUEUED && t.world.holdsSlot()) {
        t.state.slot = State.Slot.HELD;
      }
      mayAdvance =
          t.state.slot == State.Slot.NONE
              ? t.world.hasRoom(t.state.begun())
              : t.state.slot == State.Slot.HELD;
    }
    return mayAdvance;
  }

  /** The last act of a transition: takes or gives up the slot, and lets calls go if it is held. */
  void settle() {
    List<Frame> live = t.liveFrames();
    boolean hasWork = t.agenda.hasWork();
    if (hasWork
        || t.notices.needSlot()
        || live.stream().anyMatch(frame -> NEED_SLOT.contains(frame.phase))) {
      hold(live, hasWork);
    } else {
      release();
    }
    t.budget.close(live);
  }

  private void hold(List<Frame> live, boolean hasWork) {
    boolean queued = t.state.slot == State.Slot.QUEUED;
    if (t.state.slot != State.Slot.HELD && !t.world.acquireSlot(t.state.begun(), queued)) {
      t.state.slot = State.Slot.QUEUED;
      show(ExecutionStatus.PENDING);
      return;
    }
    t.state.slot = State.Slot.HELD;
    show(ExecutionStatus.RUNNING);
    t.calls.lease(live);
    t.notices.lease();
    if (hasWork) {
      t.ledger.addSignal(Signal.Kind.CONTINUE, 0, t.now);
    }
  }

  /** An execution that has ended may still need a slot for its last notices. */
  private void show(ExecutionStatus status) {
    if (!t.hasEnded()) {
      t.state.status = status;
    }
  }

  private void release() {
    if (t.state.slot != State.Slot.NONE) {
      t.world.releaseSlot();
      t.state.slot = State.Slot.NONE;
    }
    if (!t.hasEnded()) {
      t.state.status = ExecutionStatus.SUSPENDED;
      t.callers.suspended();
      if (!t.state.paused) {
        t.state.paused = true;
        t.ledger.log(LogEntry.Type.WORKFLOW_PAUSED, Json.object());
      }
    }
  }
}
