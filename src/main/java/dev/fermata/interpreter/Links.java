package dev.fermata.interpreter;

import java.time.Instant;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The life of callback links. A link belongs to the block that made it, not to a step that waits
 * for it, so it can be answered before the wait and outlives a wait that loses a race.
 */
final class Links {
  private final Transition t;

  Links(Transition transition) {
    this.t = transition;
  }

  Waitpoint make(Frame frame, Instant expiresAt, boolean confirm, @Nullable String title) {
    int number = ++t.state.lastWaitpoint;
    var waitpoint =
        new Waitpoint(
            number,
            frame.name,
            Waitpoint.Type.WEBHOOK,
            Waitpoint.Status.PENDING,
            title == null ? "Waiting for a callback" : title,
            expiresAt,
            t.ledger.addSignal(Signal.Kind.EXPIRY, number, expiresAt),
            new Waitpoint.Link(t.world.newToken(), confirm, title, frame.lane().path()),
            null,
            null);
    t.ledger.put(waitpoint);
    t.state.openLinks++;
    for (Lane lane = frame.lane(); lane != null; lane = lane.outer()) {
      lane.madeLinks = true;
      lane.owner().madeLinks = true;
    }
    return waitpoint;
  }

  @Nullable Waitpoint find(String token) {
    return t.ledger.changedWaitpoints().stream()
        .filter(changed -> changed.link() != null && changed.link().token().equals(token))
        .findFirst()
        .orElseGet(() -> t.world.link(token));
  }

  /** Returns false, and changes nothing, unless the link is pending. */
  boolean answer(int number, Payload payload) {
    return settle(number, Waitpoint.Status.COMPLETED, payload, "callback");
  }

  void expire(int number) {
    settle(number, Waitpoint.Status.EXPIRED, null, "timeout");
  }

  void cancelInside(Frame frame) {
    if (frame.madeLinks) {
      cancel(frame.path(), frame);
    }
  }

  void cancelInside(Lane lane) {
    if (lane.madeLinks) {
      cancel(lane.path(), lane.owner());
    }
  }

  /** Brings back the links that were cancelled with a step run, with the deadlines they had. */
  void revive(Frame frame) {
    for (int number : frame.cancelledLinks) {
      Waitpoint link = t.ledger.waitpoint(number);
      if (link.dueAt().isAfter(t.now)) {
        t.ledger.put(link.reopened(t.ledger.addSignal(Signal.Kind.EXPIRY, number, link.dueAt())));
        t.state.openLinks++;
      } else {
        t.ledger.put(link.closed(Waitpoint.Status.EXPIRED, null, link.dueAt()));
      }
    }
    frame.cancelledLinks.clear();
  }

  private boolean settle(int number, Waitpoint.Status how, @Nullable Payload payload, String by) {
    Waitpoint link = t.ledger.waitpoint(number);
    if (link.status() != Waitpoint.Status.PENDING) {
      return false;
    }
    close(link, how, payload);
    wakeWaiters(number, by);
    return true;
  }

  private void wakeWaiters(int number, String by) {
    for (Frame frame : t.liveFrames()) {
      if (frame.link == number) {
        t.waits.wake(frame, by);
      }
    }
  }

  private void cancel(String branch, Frame with) {
    if (t.state.openLinks == 0) {
      return;
    }
    var numbers = new TreeSet<Integer>();
    t.world.pendingLinks(branch).forEach(stored -> numbers.add(stored.number()));
    t.ledger.changedWaitpoints().forEach(changed -> numbers.add(changed.number()));
    for (int number : numbers) {
      Waitpoint waitpoint = t.ledger.waitpoint(number);
      Waitpoint.Link link = waitpoint.link();
      if (link != null
          && waitpoint.status() == Waitpoint.Status.PENDING
          && link.branch().startsWith(branch)) {
        close(waitpoint, Waitpoint.Status.CANCELLED, null);
        with.cancelledLinks.add(number);
        t.agenda.later(() -> wakeWaiters(number, "cancellation"));
      }
    }
  }

  private void close(Waitpoint link, Waitpoint.Status how, @Nullable Payload payload) {
    t.ledger.put(link.closed(how, payload, t.now));
    t.ledger.removeSignal(link.signal());
    t.state.openLinks--;
  }
}
