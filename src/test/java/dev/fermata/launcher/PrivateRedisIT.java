package dev.fermata.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

class PrivateRedisIT {
  private Path directory;
  private PrivateRedis redis;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    directory = temporary.resolve("with spaces");
    redis = PrivateRedis.start(directory);
  }

  @AfterEach
  void stop() {
    redis.close();
  }

  @Test
  void needsThePassword() {
    try (Jedis anonymous = new Jedis("127.0.0.1", redis.port())) {
      assertThatThrownBy(anonymous::ping).hasMessageContaining("NOAUTH");
    }
  }

  @Test
  void passwordIsInPrivateFilesAndNotOnTheCommandLine() throws IOException {
    String password = Files.readString(directory.resolve("password")).strip();

    assertThat(ProcessHandle.of(redis.pid()).orElseThrow().info().commandLine().orElseThrow())
        .doesNotContain(password);
    assertThat(Files.getPosixFilePermissions(directory.resolve("redis.conf")))
        .isEqualTo(Files.getPosixFilePermissions(directory.resolve("password")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void listensOnLoopbackAlone() {
    try (Jedis client = new Jedis(URI.create(redis.url()))) {
      assertThat(client.configGet("bind")).containsEntry("bind", "127.0.0.1");
    }
  }

  @Test
  void restartAfterSigkillAnswersAtTheSameUrl() throws IOException {
    URI url = URI.create(redis.url());

    redis.kill();
    redis = PrivateRedis.start(directory);

    try (Jedis client = new Jedis(url)) {
      assertThat(client.ping()).isEqualTo("PONG");
    }
  }

  @Test
  void movesWhenItsPortHasBeenTaken() throws IOException {
    redis.close();

    try (ServerSocket taken = new ServerSocket(redis.port(), 1, InetAddress.getLoopbackAddress())) {
      redis = PrivateRedis.start(directory);

      assertThat(redis.port()).isNotEqualTo(taken.getLocalPort());
    }
  }
}
