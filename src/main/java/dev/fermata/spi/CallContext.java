package dev.fermata.spi;

import java.time.Duration;

/** What a {@link StepHandler} knows about the call that it makes. */
public interface CallContext {
  /** The step's {@code type} as written, which may be an alias. */
  String typeName();

  /** The same for every attempt at the same request. */
  String idempotencyKey();

  /** How long the attempt may take in all. The engine aborts it then. */
  Duration timeout();

  /**
   * Registers what ends the call early, such as closing its socket. It runs on another thread when
   * the time is up or the step is cancelled, and at once if that has happened already.
   */
  void onAbort(Runnable abort);
}
