package dev.fermata.bench.engine;

import dev.fermata.bench.load.Load;
import dev.fermata.bench.rig.Database;
import java.time.Duration;
import java.util.Map;

/** Something that makes round trips on a database of its own. */
public interface Engine extends AutoCloseable {
  Database database();

  /** Each one starts, sets, waits, is called back, sets and completes. */
  Load.Outcome roundTrips(int clients, Duration time) throws Exception;

  /** As the database has it, since the last reset. */
  long completedRoundTrips() throws Exception;

  /** Milliseconds so far, for each process that takes part. */
  Map<String, Long> cpu();

  /** Leaves it warm, with no executions. */
  default void reset() throws Exception {
    database().emptyWorkTables();
  }

  @Override
  void close();
}
