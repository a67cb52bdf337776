package dev.fermata.launcher;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The settings that the launcher itself acts on. The server checks all the others. */
final class LaunchSettings {
  private static final String LOOPBACK_TARGETS = "localhost,127.0.0.0/8,::1";

  private final Map<String, String> environment;
  private final Path home;
  private final int port;
  private final boolean examples;

  LaunchSettings(Map<String, String> environment, Path home) {
    this.environment = Map.copyOf(environment);
    this.home = home;
    this.port = parsePort(get("FERMATA_PORT").orElse("8080"));
    this.examples = parseExamples(get("FERMATA_EXAMPLES").orElse("true"));
    if (get("FERMATA_DB_URL").isPresent() && get("FERMATA_MASTER_KEY").isEmpty()) {
      throw new LaunchException(
          "FERMATA_MASTER_KEY is required with FERMATA_DB_URL. It encrypts the secrets in that"
              + " database: set it to 32 or more random characters, and keep it.");
    }
  }

  /** A variable that is set but empty counts as unset. */
  Optional<String> get(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  Path home() {
    return home;
  }

  Path dataDir() {
    return get("FERMATA_DATA_DIR").map(Path::of).orElse(home.resolve(".fermata"));
  }

  int port() {
    return port;
  }

  String bind() {
    return get("FERMATA_BIND").orElse(Ports.LOOPBACK);
  }

  String publicUrl() {
    return get("FERMATA_PUBLIC_URL").orElse("http://localhost:" + port);
  }

  boolean examples() {
    return examples;
  }

  List<String> javaOptions() {
    return Arrays.stream(get("FERMATA_JAVA_OPTS").orElse("").split("\\s+", -1))
        .filter(option -> !option.isEmpty())
        .toList();
  }

  /** The user's own variables. An empty FERMATA_EGRESS_ALLOW stays so, and allows nothing. */
  Map<String, String> serverEnvironment() {
    Map<String, String> server = new HashMap<>(environment);
    server.keySet().removeIf(name -> !name.startsWith("FERMATA_"));
    server.putIfAbsent("FERMATA_EGRESS_ALLOW", LOOPBACK_TARGETS);
    return server;
  }

  private static int parsePort(String text) {
    int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > 65_535) {
      throw new LaunchException(
          "FERMATA_PORT: \"" + text + "\" is not a port; use a number from 1 to 65535.");
    }
    return port;
  }

  private static boolean parseExamples(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default ->
          throw new LaunchException("FERMATA_EXAMPLES: \"" + text + "\" must be true or false.");
    };
  }
}
