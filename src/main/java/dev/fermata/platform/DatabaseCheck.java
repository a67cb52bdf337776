package dev.fermata.platform;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A node is ready only while it can run a transaction. */
@Readiness
@Singleton
public class DatabaseCheck implements HealthCheck {
  private final Database database;

  @Inject
  DatabaseCheck(Database database) {
    this.database = database;
  }

  @Override
  public HealthCheckResponse call() {
    try {
      database.transaction(em -> Sql.list(em, "select fermata_now()", row -> row.instant(0)));
      return HealthCheckResponse.up("postgresql");
    } catch (DatabaseUnavailableException e) {
      return HealthCheckResponse.down("postgresql");
    }
  }
}
