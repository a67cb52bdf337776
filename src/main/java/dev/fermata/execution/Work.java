package dev.fermata.execution;

import dev.fermata.execution.store.Signals;
import dev.fermata.interpreter.Signal;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One transaction of the engine, with the effects that are to leave once it has committed. */
final class Work {
  /** Later signals stay out of the delay queue until the loader finds them near. */
  private static final Duration QUEUE_HORIZON = Duration.ofSeconds(15);

  final EntityManager em;
  final Map<UUID, Instant> due = new HashMap<>();

  /** Those whose status changed or who gave a reply, for which a caller may be waiting. */
  final Set<UUID> announced = new HashSet<>();

  final List<LeasedCall> calls = new ArrayList<>();
  final List<Signals.Lease> endedLeases = new ArrayList<>();

  boolean locksKeys;
  boolean locksSlots;

  Work(EntityManager em) {
    this.em = em;
  }

  void queue(UUID execution, Instant at, Instant now) {
    if (at.isBefore(now.plus(QUEUE_HORIZON))) {
      due.merge(execution, at, (one, other) -> one.isBefore(other) ? one : other);
    }
  }

  /** Leaves signals for other executions, since a transaction never locks a second one. */
  void send(Collection<UUID> to, Signal.Kind kind, @Nullable String data, Instant now) {
    if (!to.isEmpty()) {
      Signals.leave(em, to, kind, data, now);
      to.forEach(execution -> queue(execution, now, now));
    }
  }
}
