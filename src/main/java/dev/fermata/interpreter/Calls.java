package dev.fermata.interpreter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.fermata.value.Digests;
import dev.fermata.value.Json;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Outside calls and their leases. A call is rendered once, and made until it has an answer. */
final class Calls {
  /** A call that keeps losing its worker may be what kills the node. */
  private static final int MOST_LOST_LEASES = 5;

  private static final int KEY_BYTES = 16;

  private final Transition t;

  Calls(Transition transition) {
    this.t = transition;
  }

  void prepare(Frame frame, @Nullable String key, @Nullable String host, Duration timeout) {
    frame.call = new Frame.PendingCall(key != null ? key : key(frame), host, timeout.toMillis(), 0);
    frame.phase = Frame.Phase.CALL_READY;
  }

  /** Hands the calls that are ready to workers. The execution holds a slot. */
  void lease(List<Frame> live) {
    for (Frame frame : live) {
      if (frame.phase == Frame.Phase.CALL_READY) {
        Frame.PendingCall call = requireNonNull(frame.call);
        frame.phase = Frame.Phase.CALLING;
        frame.signal =
            t.ledger.addSignal(Signal.Kind.LEASE, frame.number, t.now.plus(t.world.lease()));
        t.ledger.calls.add(
            new Call(
                frame.number,
                frame.signal,
                frame.name,
                call.host(),
                call.key(),
                Duration.ofMillis(call.timeoutMs())));
      }
    }
  }

  /** Returns false for a stale result: one whose lease was taken over, or whose step has ended. */
  boolean ended(Cause.CallEnded ended) {
    Frame frame = t.holderOf(ended.lease());
    if (frame == null) {
      return false;
    }
    frame.phase = Frame.Phase.ACTIVE;
    Failure failure = ended.failure();
    t.flow.drive(
        frame,
        run ->
            failure != null
                ? new Next.Fail(failure)
                : Next.complete(requireNonNull(ended.output())));
    return true;
  }

  void leaseLost(Signal lease) {
    Frame frame = t.holderOf(lease.number());
    if (frame == null) {
      return;
    }
    Frame.PendingCall call = requireNonNull(frame.call);
    int lost = call.lostLeases() + 1;
    frame.call = new Frame.PendingCall(call.key(), call.host(), call.timeoutMs(), lost);
    frame.phase = Frame.Phase.CALL_READY;
    frame.signal = 0;
    t.ledger.endedLeases.add(lease.number());
    if (lost >= MOST_LOST_LEASES) {
      String message = "the server making this call stopped " + lost + " times before it ended";
      t.flow.drive(frame, run -> new Next.Fail(Failure.of("lease_lost", message)));
    }
  }

  /** Leaves out run and attempt numbers, so the same request has one key over any kind of retry. */
  private String key(Frame frame) {
    StepRun run = t.ledger.rendered(frame);
    ArrayNode parts = Json.array().add(t.world.identity().executionId().toString()).add(frame.name);
    run.scope().forEach(parts.addArray()::add);
    parts.add(requireNonNull(run.input()).value());
    parts.add(run.sealed());
    return HexFormat.of().formatHex(Digests.sha256(Json.bytes(parts)), 0, KEY_BYTES);
  }
}
