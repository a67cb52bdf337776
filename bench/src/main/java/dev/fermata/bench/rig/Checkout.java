package dev.fermata.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fermata.bench.load.BenchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Where things are in the project. */
public final class Checkout {
  private Checkout() {}

  public static Path file(String path) {
    return Path.of(System.getProperty("fermata.home", "")).toAbsolutePath().resolve(path);
  }

  /** The stores' and the server's files and logs. */
  public static Path data() {
    return file("bench/target/data");
  }

  public static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Checkout.class.getResourceAsStream("/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  public static String commit() throws InterruptedException {
    try {
      return Program.output(
          new ProcessBuilder("git", "-C", file("").toString(), "describe", "--always", "--dirty"));
    } catch (IOException | BenchException noGit) {
      return "unknown";
    }
  }
}
