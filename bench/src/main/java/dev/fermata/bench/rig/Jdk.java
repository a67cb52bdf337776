package dev.fermata.bench.rig;

import static dev.fermata.bench.load.BenchException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(Path home, int version) {
  private static final String SETTING = "FERMATA_BENCH_JDK";
  private static final int VIRTUAL_THREADS = 21;
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  public static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /** The one that is set, or else the newest in the usual places. */
  public static Optional<Jdk> withVirtualThreads() throws IOException {
    String set = System.getenv().getOrDefault(SETTING, "");
    if (!set.isEmpty()) {
      Optional<Jdk> jdk = at(Path.of(set));
      require(
          jdk.isPresent(),
          SETTING + ": " + set + " is not the home of a JDK of version 21 or later");
      return jdk;
    }
    var homes = new ArrayList<>(List.of(current().home));
    String user = System.getProperty("user.home");
    for (String parent :
        List.of(
            "/usr/lib/jvm",
            "/Library/Java/JavaVirtualMachines",
            user + "/.sdkman/candidates/java",
            user + "/.jdks")) {
      if (Files.isDirectory(Path.of(parent))) {
        try (Stream<Path> installed = Files.list(Path.of(parent))) {
          installed.forEach(home -> homes.addAll(List.of(home, home.resolve("Contents/Home"))));
        }
      }
    }
    var found = new ArrayList<Jdk>();
    for (Path home : homes) {
      at(home).ifPresent(found::add);
    }
    return found.stream().max(Comparator.comparingInt(Jdk::version));
  }

  public String program(String name) {
    return home.resolve("bin").resolve(name).toString();
  }

  private static Optional<Jdk> at(Path home) throws IOException {
    Path release = home.resolve("release");
    Matcher version =
        VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
    return version.find()
        ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
            .filter(jdk -> jdk.version >= VIRTUAL_THREADS)
        : Optional.empty();
  }
}
