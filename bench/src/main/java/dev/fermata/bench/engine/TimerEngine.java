package dev.fermata.bench.engine;

import java.time.Instant;
import java.util.List;

/** An engine with durable timers. */
public interface TimerEngine extends Engine {
  /** The engine's own record of one execution, in milliseconds since the epoch. */
  record Firing(long due, long resumed, long finished) {}

  /** Executions that were parked together. */
  interface Parked {
    /** Cheap enough to ask while they fire. */
    boolean haveEnded() throws Exception;

    /** Of those that completed. */
    List<Firing> firings() throws Exception;
  }

  /** For each moment, an execution that waits until then, sets a variable and completes. */
  Parked park(List<Instant> moments) throws Exception;
}
