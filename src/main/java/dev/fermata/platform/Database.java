package dev.fermata.platform;

import dev.fermata.value.Durations;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs transactions, and tells an outage from a failure of the work. */
@Singleton
public class Database {
  private static final int MOST_ATTEMPTS = 5;
  private static final Duration POOL_WAIT = Duration.ofSeconds(10);

  private final Transactions transactions;
  private final Outage outage;

  /** Callers queue here in order, as the container's pool is neither fair nor quiet when full. */
  private final Semaphore connections;

  @Inject
  Database(Transactions transactions, Settings settings) {
    this.transactions = transactions;
    outage = new Outage(settings.postgres());
    connections = new Semaphore(settings.poolSize(), true);
  }

  /**
   * Runs the work in a transaction of its own, and returns after the commit. Whatever the work
   * throws rolls it back and reaches the caller unchanged. After a deadlock or a serialization
   * failure the work runs again, so it must change nothing outside the database.
   *
   * @throws DatabaseUnavailableException if PostgreSQL is away or too busy
   */
  public <T extends @Nullable Object> T transaction(Function<EntityManager, T> work) {
    for (int attempt = 1; ; attempt++) {
      RuntimeException thrown;
      acquire();
      try {
        return ContainerTraces.shortenedDuring(() -> transactions.run(work));
      } catch (RuntimeException e) {
        thrown = e;
      } finally {
        connections.release();
      }
      if (attempt == MOST_ATTEMPTS || SqlFailure.of(thrown) != SqlFailure.CONFLICT) {
        throw explain(thrown);
      }
    }
  }

  private void acquire() {
    if (outage.isOn()) {
      throw new DatabaseUnavailableException("The database cannot be reached", null);
    }
    try {
      if (!connections.tryAcquire(POOL_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new DatabaseUnavailableException(
            "No database connection came free in " + Durations.describe(POOL_WAIT), null);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DatabaseUnavailableException("Interrupted while waiting for the database", e);
    }
  }

  private RuntimeException explain(RuntimeException thrown) {
    SqlFailure kind = SqlFailure.of(thrown);
    if (kind == SqlFailure.CONFLICT || kind == SqlFailure.STRAINED) {
      return new DatabaseUnavailableException("The database is too busy", thrown);
    }
    if (kind == SqlFailure.OTHER) {
      if (thrown instanceof Transactions.RolledBack rolledBack) {
        if (rolledBack.failure instanceof Error error) {
          throw error;
        }
        if (rolledBack.connected) {
          return (RuntimeException) rolledBack.failure;
        }
      } else if (SqlFailure.cause(thrown) != null) {
        // A deferred constraint refused the commit.
        return thrown;
      }
    }
    outage.suspect();
    return new DatabaseUnavailableException("The database cannot be reached", thrown);
  }
}
