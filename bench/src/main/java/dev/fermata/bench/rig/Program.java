package dev.fermata.bench.rig;

import static dev.fermata.bench.load.BenchException.require;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs the machine's programs, one at a time, and ends the current one if this JVM is stopped
 * first.
 */
public final class Program {
  private static final Duration LIMIT = Duration.ofHours(3);

  private static volatile @Nullable Process running;
  private static volatile boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Program::stop));
  }

  private Program() {}

  /** Whether this JVM is on its way out. */
  public static boolean isStopping() {
    return stopping;
  }

  private static void stop() {
    stopping = true;
    Process process = running;
    if (process != null) {
      process.destroyForcibly();
    }
  }

  /** What it printed. It must succeed. */
  public static String output(ProcessBuilder program) throws IOException, InterruptedException {
    Path file = Files.createTempFile("fermata-bench", ".out");
    try {
      int status = run(program.redirectErrorStream(true).redirectOutput(file.toFile()));
      String output = Files.readString(file, ISO_8859_1).strip();
      require(status == 0, program.command().get(0) + " failed: " + output);
      return output;
    } finally {
      Files.delete(file);
    }
  }

  /** Returns its exit status. */
  public static int run(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.start();
    running = process;
    try {
      require(
          process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS),
          program.command().get(0) + " did not end");
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
