package dev.fermata.platform;

import java.sql.Connection;
import java.sql.SQLException;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * Opens the connections of the container's pool. It reads the settings itself, because the
 * container's own substitution garbles a password with a dollar sign or a backslash.
 */
public class PoolSource extends ConnectionSource {
  private volatile @Nullable PostgresAddress address;

  @Override
  public Connection getConnection() throws SQLException {
    PostgresAddress known = address;
    if (known == null) {
      // The container connects to check the persistence unit, before any bean has started.
      known = new Settings(ConfigProvider.getConfig(PoolSource.class.getClassLoader())).postgres();
      known.awaitStart();
      address = known;
    }
    return known.connect();
  }
}
