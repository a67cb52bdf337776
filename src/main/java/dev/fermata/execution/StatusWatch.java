package dev.fermata.execution;

import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.platform.BackgroundThreads;
import dev.fermata.platform.DatabaseUnavailableException;
import dev.fermata.platform.Loop;
import dev.fermata.queue.Announcements;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells callers when an execution reaches a status, holding no thread for them. Announcements make
 * it prompt, and a look at the database each second makes it sure.
 */
@Singleton
public class StatusWatch {
  private static final Duration LOOK_ANYWAY = Duration.ofSeconds(1);

  private record Watcher(Predicate<ExecutionStatus> wanted, long deadlineNanos, Runnable answer) {}

  private final ExecutionViews views;
  private final Map<UUID, List<Watcher>> watchers = new ConcurrentHashMap<>();
  private final BlockingQueue<UUID> hints = new LinkedBlockingQueue<>();
  private final Loop loop;
  private long nextLookNanos = System.nanoTime();

  @Inject
  StatusWatch(ExecutionViews views, Announcements announcements, BackgroundThreads threads) {
    this.views = views;
    announcements.subscribe(
        id -> {
          if (watchers.containsKey(id)) {
            hints.add(id);
          }
        });
    this.loop = Loop.start(threads.named("fermata-watch"), "The watch on executions", this::turn);
  }

  /** Runs {@code answer} once: when the status is wanted, or when the time is up. */
  public void watch(UUID id, Predicate<ExecutionStatus> wanted, Duration most, Runnable answer) {
    var watcher = new Watcher(wanted, System.nanoTime() + most.toNanos(), answer);
    watchers.merge(
        id, List.of(watcher), (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
    hints.add(id);
  }

  @PreDestroy
  void stop() {
    loop.close();
  }

  private void turn() throws InterruptedException {
    var ids = new HashSet<UUID>();
    UUID hinted = hints.poll(nextLookNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
    if (hinted != null) {
      ids.add(hinted);
      hints.drainTo(ids);
    }
    long now = System.nanoTime();
    if (now - nextLookNanos >= 0) {
      ids.addAll(watchers.keySet());
      nextLookNanos = now + LOOK_ANYWAY.toNanos();
    }
    Map<UUID, ExecutionStatus> statuses = statuses(ids);
    ids.forEach(id -> answer(id, statuses.get(id), now));
  }

  private Map<UUID, ExecutionStatus> statuses(Set<UUID> ids) {
    try {
      return ids.isEmpty() ? Map.of() : views.statuses(ids);
    } catch (DatabaseUnavailableException e) {
      // Those whose time runs out meanwhile are still answered, and learn of the outage.
      return Map.of();
    }
  }

  private void answer(UUID id, @Nullable ExecutionStatus status, long now) {
    for (Watcher watcher : watchers.getOrDefault(id, List.of())) {
      if (now - watcher.deadlineNanos() >= 0 || (status != null && watcher.wanted().test(status))) {
        watchers.computeIfPresent(id, (key, all) -> without(all, watcher));
        watcher.answer().run();
      } else if (watcher.deadlineNanos() - nextLookNanos < 0) {
        nextLookNanos = watcher.deadlineNanos();
      }
    }
  }

  private static @Nullable List<Watcher> without(List<Watcher> all, Watcher answered) {
    List<Watcher> rest = all.stream().filter(watcher -> !watcher.equals(answered)).toList();
    return rest.isEmpty() ? null : rest;
  }
}
