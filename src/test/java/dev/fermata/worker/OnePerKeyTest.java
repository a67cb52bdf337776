package dev.fermata.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OnePerKeyTest {
  private final List<String> begun = new CopyOnWriteArrayList<>();
  private final Semaphore mayEnd = new Semaphore(0);
  private final AtomicInteger done = new AtomicInteger();

  @Test
  void keySubmittedWhileItRunsGetsOneMoreRunAtTheBack() {
    try (var pool = new OnePerKey<String>(1, Thread::new, this::hold)) {
      assertThat(pool.submit("a", done::incrementAndGet)).isTrue();
      await().until(() -> begun.contains("a"));
      assertThat(pool.submit("a", done::incrementAndGet)).isFalse();
      assertThat(pool.submit("a", done::incrementAndGet)).isFalse();
      assertThat(pool.submit("b", done::incrementAndGet)).isTrue();
      assertThat(done).hasValue(2);
      assertThat(pool.has("a")).isTrue();

      mayEnd.release(10);

      await().until(() -> done.get() == 4);
      assertThat(begun).containsExactly("a", "b", "a");
      assertThat(pool.has("a")).isFalse();
    }
  }

  @Test
  void keySubmittedWhileItIsStillQueuedRunsOnce() {
    try (var pool = new OnePerKey<String>(1, Thread::new, this::hold)) {
      List.of("a", "b", "b").forEach(key -> pool.submit(key, done::incrementAndGet));

      mayEnd.release(10);

      await().until(() -> done.get() == 3);
      assertThat(begun).containsExactly("a", "b");
    }
  }

  @Test
  void busyKeyTakesOneThreadAndLeavesTheOthersFree() {
    try (var pool = new OnePerKey<String>(2, Thread::new, this::hold)) {
      List.of("a", "a", "a", "b").forEach(key -> pool.submit(key, done::incrementAndGet));

      await().untilAsserted(() -> assertThat(begun).containsExactlyInAnyOrder("a", "b"));

      mayEnd.release(10);
    }
  }

  @Test
  void taskThatThrowsFreesItsKey() {
    Queue<Throwable> uncaught = new ConcurrentLinkedQueue<>();
    try (var pool =
        new OnePerKey<String>(
            1,
            task -> {
              var thread = new Thread(task);
              thread.setUncaughtExceptionHandler((dead, thrown) -> uncaught.add(thrown));
              return thread;
            },
            key -> {
              throw new IllegalStateException(key);
            })) {
      pool.submit("a", done::incrementAndGet);
      await().dontCatchUncaughtExceptions().until(() -> done.get() == 1);

      assertThat(pool.submit("a", done::incrementAndGet)).isTrue();

      await().dontCatchUncaughtExceptions().until(() -> uncaught.size() == 2);
      assertThat(done).hasValue(2);
    }
  }

  @Test
  void closingLetsTheRunningTaskFinishAndDropsTheRest() throws InterruptedException {
    var pool = new OnePerKey<String>(1, Thread::new, this::hold);
    List.of("a", "b").forEach(key -> pool.submit(key, done::incrementAndGet));
    await().until(() -> begun.contains("a"));
    var closing = new Thread(pool::close);

    closing.start();
    await().until(() -> closing.getState() == Thread.State.TIMED_WAITING);
    mayEnd.release(10);
    closing.join();

    assertThat(begun).containsExactly("a");
    assertThat(done).hasValue(1);
  }

  private void hold(String key) {
    begun.add(key);
    mayEnd.acquireUninterruptibly();
  }
}
