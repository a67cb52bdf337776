package dev.fermata.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedProcessTest {
  private Process process;
  private RecordedProcess identity;
  private Path record;

  @BeforeEach
  void start(@TempDir Path directory) throws IOException {
    process = new ProcessBuilder("cat").start();
    identity = RecordedProcess.of(process.pid()).orElseThrow();
    record = directory.resolve("process");
  }

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  void leftoverIsStopped() throws IOException {
    identity.writeTo(record);

    RecordedProcess.stopLeftover(record, "TERM");

    assertThat(identity.isRunning()).isFalse();
    assertThat(record).doesNotExist();
  }

  @Test
  void strangerWithTheRecordedIdIsLeftAlone() throws IOException {
    new RecordedProcess(process.pid(), "some other time").writeTo(record);

    RecordedProcess.stopLeftover(record, "TERM");

    assertThat(identity.isRunning()).isTrue();
  }

  @Test
  void recordWithoutAStartTimeIsDropped() throws IOException {
    Files.writeString(record, process.pid() + "\n");

    RecordedProcess.stopLeftover(record, "TERM");

    assertThat(identity.isRunning()).isTrue();
    assertThat(record).doesNotExist();
  }
}
