package dev.fermata.platform;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/**
 * Brings the schema up to date before anything uses it. Flyway's lock lets several nodes start at
 * once.
 */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class Migrations {
  @Inject private Settings settings;

  /** Has nothing left to do, as the container starts a singleton before any call to it. */
  public void awaitDone() {}

  @PostConstruct
  void migrate() {
    PostgresAddress address = settings.postgres();
    address.awaitStart();
    var source =
        new ConnectionSource() {
          @Override
          public Connection getConnection() throws SQLException {
            return address.connectToMigrate();
          }
        };
    try {
      Flyway.configure(Migrations.class.getClassLoader())
          .dataSource(source)
          .locations("classpath:db/migration")
          .failOnMissingLocations(true)
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw Settings.refuse("the database at FERMATA_DB_URL cannot be migrated: " + e.getMessage());
    }
  }
}
