package dev.fermata.worker;

import dev.fermata.execution.Wakes;
import dev.fermata.execution.store.Signals;
import dev.fermata.platform.BackgroundThreads;
import dev.fermata.platform.Database;
import dev.fermata.platform.Loop;
import dev.fermata.queue.DelayQueue;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Claims due executions from the delay queue and applies their signals. While Redis is away it asks
 * PostgreSQL instead. Its threads never call out, so no slow target delays a timer.
 */
@Singleton
@Startup
@DependsOn({"Migrations", "Transactions", "QueueLifecycle", "CallWorkers"})
@TransactionManagement(TransactionManagementType.BEAN)
public class Dispatcher {
  private static final int THREADS = 8;

  /** Claimed but not finished. What a crash loses of these, the loader brings back. */
  private static final int MOST_CLAIMED = 64;

  /** The clock can be moved, and a hint lost, so no sleep is longer than this. */
  private static final Duration LONGEST_SLEEP = Duration.ofMillis(250);

  private static final Duration POLL_WITHOUT_REDIS = Duration.ofMillis(100);

  @Inject private BackgroundThreads threads;
  @Inject private Database database;
  @Inject private DelayQueue queue;
  @Inject private NodeClock clock;
  @Inject private Wakes wakes;

  private final Semaphore room = new Semaphore(MOST_CLAIMED);
  private final Semaphore earlier = new Semaphore(0);
  private OnePerKey<UUID> transitions;
  private Loop loop;

  @PostConstruct
  void start() {
    transitions = new OnePerKey<>(THREADS, threads.named("fermata-transition"), wakes::wake);
    queue.onEarlier(earlier::release);
    loop = Loop.start(threads.named("fermata-dispatcher"), "The dispatcher", this::dispatch);
  }

  @PreDestroy
  void stop() {
    loop.close();
    transitions.close();
  }

  private void dispatch() throws InterruptedException {
    room.acquire();
    room.release();
    earlier.drainPermits();
    int most = room.availablePermits();
    DelayQueue.Claim claim = queue.claim(clock.now(), most);
    List<UUID> due = claim != null ? claim.due() : poll(most);
    int submitted = 0;
    for (UUID execution : due) {
      room.acquire();
      submitted += transitions.submit(execution, room::release) ? 1 : 0;
    }
    if (claim != null) {
      sleepUntil(claim.next());
    } else if (submitted < most) {
      Thread.sleep(POLL_WITHOUT_REDIS.toMillis());
    }
  }

  private List<UUID> poll(int most) {
    Instant now = clock.now();
    return database.transaction(em -> Signals.coming(em, now, now, MOST_CLAIMED * 2)).stream()
        .map(Signals.Due::executionId)
        .distinct()
        .filter(execution -> !transitions.has(execution))
        .limit(most)
        .toList();
  }

  private void sleepUntil(@Nullable Instant next) throws InterruptedException {
    Instant now = clock.now();
    Instant latest = now.plus(LONGEST_SLEEP);
    Instant until = next == null || next.isAfter(latest) ? latest : next;
    if (until.isAfter(now)) {
      earlier.tryAcquire(Duration.between(now, until).toNanos(), TimeUnit.NANOSECONDS);
    }
  }
}
