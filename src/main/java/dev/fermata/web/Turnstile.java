package dev.fermata.web;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets a bounded number of requests in at once, in order. It rides out a burst by queueing, and
 * refuses at once when the queue is full or has stopped moving, so that no caller is left to time
 * out.
 */
final class Turnstile {
  private final Semaphore places;
  private final int mostWaiting;
  private final Duration longestWait;
  private final AtomicInteger waiting = new AtomicInteger();

  /** Whether the last to leave the queue had waited for over half of the longest wait. */
  private volatile boolean jammed;

  Turnstile(int atOnce, int mostWaiting, Duration longestWait) {
    this.places = new Semaphore(atOnce, true);
    this.mostWaiting = mostWaiting;
    this.longestWait = longestWait;
  }

  /** Whoever gets true must {@link #leave}. */
  boolean enter() throws InterruptedException {
    if (places.tryAcquire(0, TimeUnit.NANOSECONDS)) {
      jammed = false;
      return true;
    }
    try {
      if (waiting.incrementAndGet() > mostWaiting || jammed) {
        return false;
      }
      long began = System.nanoTime();
      boolean admitted = places.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS);
      jammed = System.nanoTime() - began > longestWait.toNanos() / 2;
      return admitted;
    } finally {
      waiting.decrementAndGet();
    }
  }

  void leave() {
    places.release();
  }
}
