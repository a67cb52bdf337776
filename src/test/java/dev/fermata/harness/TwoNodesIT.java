package dev.fermata.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TwoNodesIT {
  @Test
  void nodesShareTheirStoresAndOneComesBackFromAKill() throws IOException {
    long firstPid;
    long secondPid;
    try (OwnServer first = OwnServer.start()) {
      OwnServer second = first.secondNode();
      await().atMost(Duration.ofSeconds(30)).until(() -> listeners(first) == 2);

      first.kill();
      first.flushRedis();
      second.api.awaitHealthy();
      first.restart();

      first.api.awaitHealthy();
      firstPid = first.pid();
      secondPid = second.pid();
    }

    assertThat(ProcessHandle.of(firstPid)).isEmpty();
    assertThat(ProcessHandle.of(secondPid)).isEmpty();
  }

  private static long listeners(OwnServer server) {
    return (Long)
        server.redis.eval(
            """
            local channel = redis.call('PUBSUB', 'CHANNELS', 'fermata:*:earlier')[1] or ''
            return redis.call('PUBSUB', 'NUMSUB', channel)[2]
            """);
  }
}
