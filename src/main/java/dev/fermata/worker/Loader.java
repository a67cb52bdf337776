package dev.fermata.worker;

import dev.fermata.execution.SlotQueue;
import dev.fermata.execution.store.Signals;
import dev.fermata.platform.BackgroundThreads;
import dev.fermata.platform.Database;
import dev.fermata.platform.DatabaseClock;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;

/**
 * Copies the signals that are near or overdue into the delay queue. Each pass starts from the
 * earliest, so the same pass is the repair after a crash, a flush or a lost hint.
 */
@Singleton
@Startup
@DependsOn({"Migrations", "Transactions", "QueueLifecycle"})
@TransactionManagement(TransactionManagementType.BEAN)
public class Loader {
  private static final Duration PERIOD = Duration.ofSeconds(1);
  private static final Duration HORIZON = Duration.ofSeconds(5);

  /** More than a node applies in one period, so a backlog drains without pauses. */
  private static final int MOST_PER_PASS = 10_000;

  @Inject private BackgroundThreads threads;
  @Inject private Database database;
  @Inject private DelayQueue queue;
  @Inject private NodeClock clock;
  @Inject private SlotQueue slots;

  private Loop loop;

  @PostConstruct
  void start() {
    loop = Loop.start(threads.named("fermata-loader"), "The loader of signals", this::pass);
  }

  @PreDestroy
  void stop() {
    loop.close();
  }

  private void pass() throws InterruptedException {
    List<Signals.Due> coming =
        database.transaction(
            em -> {
              Instant now = DatabaseClock.now(em);
              clock.set(now);
              return Signals.coming(em, now, now.plus(HORIZON), MOST_PER_PASS);
            });
    var earliest = new LinkedHashMap<UUID, Instant>();
    coming.forEach(due -> earliest.putIfAbsent(due.executionId(), due.at()));
    queue.offer(earliest);
    slots.regrant();
    Thread.sleep(PERIOD.toMillis());
  }
}
