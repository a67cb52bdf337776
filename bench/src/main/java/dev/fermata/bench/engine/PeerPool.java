package dev.fermata.bench.engine;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.fermata.bench.rig.Database;
import java.time.Duration;

/** The peers' connections. */
final class PeerPool {
  /** As many as Fermata has by default, and more than either peer has by default. */
  static final int SIZE = 32;

  private PeerPool() {}

  static HikariDataSource open(Database database, int size) {
    var config = new HikariConfig();
    config.setJdbcUrl(database.url());
    config.setUsername(database.cluster().user());
    config.setPassword(database.cluster().password());
    config.setMaximumPoolSize(size);
    // In a burst, thousands of DBOS's threads queue here, and none should fail for it.
    config.setConnectionTimeout(Duration.ofMinutes(5).toMillis());
    // DBOS sets this on a pool of its own making, and it cannot hurt Flowable.
    config.addDataSourceProperty("reWriteBatchedInserts", "true");
    return new HikariDataSource(config);
  }
}
