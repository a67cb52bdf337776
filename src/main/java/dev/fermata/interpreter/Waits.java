package dev.fermata.interpreter;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.value.Json;
import dev.fermata.value.Timestamps;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Suspends step runs, and wakes them when their time comes or their child ends. */
final class Waits {
  private final Transition t;

  Waits(Transition transition) {
    this.t = transition;
  }

  /**
   * Waits for a time, under a waitpoint.
   *
   * @param mayKeepSlot whether a short wait leaves the execution running
   * @param error what the step run shows meanwhile, between attempts
   */
  void sleep(Frame frame, Instant at, boolean mayKeepSlot, String why, @Nullable Failure error) {
    String reason = why + " until " + Timestamps.format(at);
    alarm(frame, at);
    frame.timer = ++t.state.lastWaitpoint;
    t.ledger.put(
        new Waitpoint(
            frame.timer,
            frame.name,
            Waitpoint.Type.DELAY,
            Waitpoint.Status.PENDING,
            reason,
            at,
            frame.signal,
            null,
            null,
            null));
    if (mayKeepSlot && Run.isShort(Duration.between(t.now, at))) {
      frame.phase = Frame.Phase.PAUSED;
      t.ledger.record(frame, StepStatus.RUNNING, null, error);
    } else {
      suspend(frame, reason, Json.object().put("resumeAt", Timestamps.format(at)), error);
    }
  }

  void alarm(Frame frame, Instant at) {
    frame.signal = t.ledger.addSignal(Signal.Kind.TIMER, frame.number, at);
  }

  void suspend(Frame frame, String reason, ObjectNode metadata, @Nullable Failure error) {
    frame.phase = Frame.Phase.SUSPENDED;
    t.ledger.record(frame, StepStatus.SUSPENDED, null, error);
    ObjectNode data = Json.object().put("reason", reason);
    data.set("state", frame.memo.deepCopy());
    data.set("metadata", metadata);
    t.ledger.log(LogEntry.Type.STEP_SUSPENDED, frame, data);
  }

  void timerFired(Signal signal) {
    Frame frame = t.holderOf(signal.number());
    if (frame != null) {
      frame.signal = 0;
      closeTimer(frame, Waitpoint.Status.COMPLETED);
      wake(frame, "timer");
    }
  }

  void childEnded(UUID child) {
    for (Frame frame : t.liveFrames()) {
      // A child that was retried since it sent the signal will send another.
      if (frame.child != null
          && frame.child.id().equals(child)
          && t.world.outcomeOf(child) != null) {
        frame.child = null;
        wake(frame, "execution " + child);
      }
    }
  }

  void wake(Frame frame, String by) {
    if (t.state.paused) {
      t.state.paused = false;
      t.ledger.log(LogEntry.Type.WORKFLOW_RESUMED, Json.object().put("by", by));
    }
    if (frame.phase == Frame.Phase.SUSPENDED) {
      t.ledger.log(LogEntry.Type.STEP_RESUMED, frame, Json.object().put("by", by));
    }
    if (frame.retrying) {
      t.retries.pauseEnded(frame);
    } else {
      frame.waited = frame.phase != Frame.Phase.ACTIVE;
      t.flow.drive(frame, t.progress(frame)::woke);
    }
  }

  /** Gives up whatever the step run waits for. A link is not its own, and lives on. */
  void release(Frame frame, String reason) {
    t.ledger.removeSignal(frame.signal);
    frame.signal = 0;
    closeTimer(frame, Waitpoint.Status.CANCELLED);
    frame.link = 0;
    if (frame.child != null && frame.child.own()) {
      t.world.send(frame.child.id(), Signal.Kind.CANCEL, "its parent stopped waiting: " + reason);
    }
    frame.child = null;
  }

  private void closeTimer(Frame frame, Waitpoint.Status how) {
    if (frame.timer != 0) {
      t.ledger.put(t.ledger.waitpoint(frame.timer).closed(how, null, t.now));
      frame.timer = 0;
    }
  }
}
