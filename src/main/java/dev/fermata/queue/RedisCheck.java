package dev.fermata.queue;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Shows whether Redis is there. It is always up, as a node works without Redis. */
@Readiness
@Singleton
public class RedisCheck implements HealthCheck {
  private final DelayQueue queue;

  @Inject
  RedisCheck(DelayQueue queue) {
    this.queue = queue;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("redis").withData("available", queue.available()).up().build();
  }
}
