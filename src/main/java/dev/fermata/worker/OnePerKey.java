package dev.fermata.worker;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A fixed pool that runs at most one task for each key, so its threads never queue for one
 * execution's lock. A key that is submitted again meanwhile gets one more run, at the back.
 */
final class OnePerKey<K> implements AutoCloseable {
  private static final Duration DRAIN = Duration.ofSeconds(5);

  private final ThreadPoolExecutor pool;
  private final Consumer<K> task;

  /** Whether each key that is queued or running is to run again. */
  private final Map<K, Boolean> again = new ConcurrentHashMap<>();

  OnePerKey(int threads, ThreadFactory factory, Consumer<K> task) {
    this.pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            factory,
            new ThreadPoolExecutor.DiscardPolicy());
    this.task = task;
    pool.prestartAllCoreThreads();
  }

  boolean has(K key) {
    return again.containsKey(key);
  }

  /** Returns false if the key was there already; {@code done} has then been run at once. */
  boolean submit(K key, Runnable done) {
    if (again.merge(key, false, (was, fresh) -> true)) {
      done.run();
      return false;
    }
    pool.execute(() -> run(key, done));
    return true;
  }

  private void run(K key, Runnable done) {
    again.put(key, false);
    try {
      task.accept(key);
    } finally {
      if (again.remove(key, false)) {
        done.run();
      } else {
        pool.execute(() -> run(key, done));
      }
    }
  }

  /** Lets the tasks that are running finish, and drops the rest. */
  @Override
  public void close() {
    pool.getQueue().clear();
    pool.shutdown();
    try {
      if (!pool.awaitTermination(DRAIN.toMillis(), TimeUnit.MILLISECONDS)) {
        pool.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
