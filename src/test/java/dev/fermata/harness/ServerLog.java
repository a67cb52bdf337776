package dev.fermata.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** What a server has logged. */
public record ServerLog(Path file) {
  /** An empty log in {@code target/server-logs}. */
  static ServerLog create(String name) throws IOException {
    Path directory = Files.createDirectories(Path.of("target", "server-logs").toAbsolutePath());
    return new ServerLog(Files.writeString(directory.resolve(name + ".log"), ""));
  }

  public String text() {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What is logged from now on. */
  public Supplier<String> fromNow() {
    int start = text().length();
    return () -> text().substring(start);
  }
}
