package dev.fermata.harness;

import static org.awaitility.Awaitility.await;

import java.time.Duration;

/** Waits for what the server does in the background. */
public final class Eventually {
  private Eventually() {}

  public static void eventually(Runnable assertion) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .untilAsserted(assertion::run);
  }
}
