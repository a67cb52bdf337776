package dev.fermata.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivatePostgresIT {
  /** Has mode 0700, which PostgreSQL's own account must get through when the tests run as root. */
  @TempDir static Path closed;

  private static Path directory;
  private static PrivatePostgres postgres;

  @BeforeAll
  static void startWhereAnEarlierStartWasCutShort() throws IOException {
    directory = closed.resolve("with spaces");
    Files.createDirectories(directory.resolve("cluster.new/base"));
    postgres = PrivatePostgres.start(directory);
  }

  @AfterAll
  static void stop() {
    postgres.close();
  }

  @Test
  void everyRoleNeedsItsOwnPassword() {
    assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), "x"))
        .hasMessageContaining("password authentication failed");
    assertThatThrownBy(
            () -> DriverManager.getConnection(postgres.jdbcUrl(), "postgres", postgres.password()))
        .hasMessageContaining("password authentication failed");
    assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), ""))
        .hasMessageContaining("SCRAM");
  }

  @Test
  void listensOnLoopbackAlone() throws Exception {
    assertThat(query("SHOW listen_addresses")).isEqualTo("127.0.0.1");
    assertThat(lockFile().get(4)).as("Unix socket directory").isEmpty();
  }

  @Test
  void commitsReachTheDisk() throws SQLException {
    assertThat(query("SHOW fsync")).isEqualTo("on");
    assertThat(query("SHOW synchronous_commit")).isEqualTo("on");
  }

  @Test
  void storesUtf8() throws SQLException {
    assertThat(query("SHOW server_encoding")).isEqualTo("UTF8");
  }

  @Test
  void theServersRoleIsNoSuperuser() throws SQLException {
    assertThat(query("SHOW is_superuser")).isEqualTo("off");
  }

  @Test
  void nothingIsOpenedToOtherUsers() throws IOException {
    assertThat(mode(closed)).isEqualTo("rwx------");
    assertThat(mode(directory.resolve("cluster"))).isEqualTo("rwx------");
    assertThat(mode(directory.resolve("password"))).isEqualTo("rw-------");
    assertThat(mode(directory.resolve("superuser-password"))).isEqualTo("rw-------");
    assertThat(ProcessHandle.of(postgres.pid()).orElseThrow().info().user().orElseThrow())
        .isNotEqualTo("root");
  }

  @Test
  void restartAfterSigkillKeepsTheData() throws Exception {
    query("CREATE TABLE kept AS SELECT 'committed' AS note");

    postgres.kill();
    postgres = PrivatePostgres.start(directory);

    assertThat(query("SELECT note FROM kept")).isEqualTo("committed");
  }

  @Test
  void startsAlthoughAnotherProcessNowHasTheIdInItsLockFile() throws Exception {
    postgres.kill();
    Path cluster = directory.resolve("cluster");
    Path program = PostgresInstallation.forCluster(cluster).postgres();
    List<String> idle = PostgresAccount.forCluster(cluster, program).command(List.of("cat"));
    Process bystander = new ProcessBuilder(idle).start();
    try {
      List<String> lines = new ArrayList<>(lockFile());
      lines.set(0, Long.toString(bystander.pid()));
      Files.write(cluster.resolve("postmaster.pid"), lines);

      postgres = PrivatePostgres.start(directory);

      assertThat(query("SELECT 1")).isEqualTo("1");
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroy();
    }
  }

  @Test
  void serverLeftRunningIsReplacedOnTheSamePort() throws IOException {
    PrivatePostgres leftover = postgres;

    postgres = PrivatePostgres.start(directory);

    assertThat(RecordedProcess.of(leftover.pid())).isEmpty();
    assertThat(postgres.jdbcUrl()).isEqualTo(leftover.jdbcUrl());
  }

  @Test
  void dataOfAnotherMajorVersionIsRefused(@TempDir Path other) throws IOException {
    Files.writeString(Files.createDirectory(other.resolve("cluster")).resolve("PG_VERSION"), "99");

    assertThatThrownBy(() -> PrivatePostgres.start(other))
        .isInstanceOf(LaunchException.class)
        .hasMessageContaining("Install PostgreSQL 99");
  }

  private static String query(String sql) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), postgres.password());
        Statement statement = connection.createStatement()) {
      if (!statement.execute(sql)) {
        return "";
      }
      ResultSet rows = statement.getResultSet();
      rows.next();
      return rows.getString(1);
    }
  }

  private static List<String> lockFile() throws IOException {
    return Files.readAllLines(directory.resolve("cluster/postmaster.pid"));
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
