package dev.fermata.bench.load;

import static dev.fermata.bench.load.BenchException.require;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Waits without spinning. */
public final class Wait {
  private static final Duration LIMIT = Duration.ofMinutes(10);
  private static final Duration PAUSE = Duration.ofMillis(250);

  private Wait() {}

  public static void until(String what, Callable<Boolean> done) throws Exception {
    Instant deadline = Instant.now().plus(LIMIT);
    while (!done.call()) {
      require(
          Instant.now().isBefore(deadline), "waited " + LIMIT.toMinutes() + " minutes for " + what);
      Thread.sleep(PAUSE.toMillis());
    }
  }

  public static void until(Instant moment) throws InterruptedException {
    Thread.sleep(Math.max(0, Duration.between(Instant.now(), moment).toMillis()));
  }

  public static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }
}
