package dev.fermata.simulation;

import java.time.Instant;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The virtual clock, and when each execution may have something due. */
final class Timeline {
  private record Wake(Instant at, long order, MemoryExecution execution) {}

  private final Queue<Wake> wakes =
      new PriorityQueue<>(Comparator.comparing(Wake::at).thenComparingLong(Wake::order));
  private long lastOrder;
  private Instant now;

  Timeline(Instant start) {
    this.now = start;
  }

  Instant now() {
    return now;
  }

  void moveTo(Instant time) {
    now = time.isAfter(now) ? time : now;
  }

  void wake(MemoryExecution execution, Instant at) {
    wakes.add(new Wake(at, ++lastOrder, execution));
  }

  /** Moves to the next signal that is due by a time, and gives its execution; null if none is. */
  @Nullable MemoryExecution advance(Instant latest) {
    while (!wakes.isEmpty() && !wakes.element().at().isAfter(latest)) {
      Wake wake = wakes.remove();
      // A signal that has been removed leaves its wake behind.
      if (wake.execution().hasSignalDue(wake.at())) {
        moveTo(wake.at());
        return wake.execution();
      }
    }
    return null;
  }
}
