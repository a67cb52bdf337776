package dev.fermata.platform;

import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Logger;

/**
 * Remembers that PostgreSQL is away, so that callers fail at once instead of each waiting for a
 * timeout. One caller at a time looks for its return.
 */
final class Outage {
  private static final Logger LOG = Logger.getLogger(Outage.class.getName());

  private final PostgresAddress address;
  private final AtomicBoolean away = new AtomicBoolean();
  private final AtomicBoolean probing = new AtomicBoolean();
  private volatile long nextProbe = System.nanoTime();

  Outage(PostgresAddress address) {
    this.address = address;
  }

  /** A connection has failed, which may or may not mean that the server is gone. */
  void suspect() {
    if (!away.get()) {
      probe();
    }
  }

  boolean isOn() {
    if (away.get() && System.nanoTime() - nextProbe >= 0) {
      probe();
    }
    return away.get();
  }

  private void probe() {
    if (!probing.compareAndSet(false, true)) {
      return;
    }
    try {
      address.connect().close();
      if (away.getAndSet(false)) {
        LOG.info("PostgreSQL is back");
      }
    } catch (SQLException e) {
      nextProbe = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(200);
      if (!away.getAndSet(true)) {
        LOG.warning("PostgreSQL at " + address + " is away: " + e.getMessage());
      }
    } finally {
      probing.set(false);
    }
  }
}
