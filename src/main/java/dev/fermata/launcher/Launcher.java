package dev.fermata.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** What ./run runs: starts the stores and the server, and stays until one dies or it is stopped. */
public final class Launcher {
  private static final Duration DATABASE_WAIT = Duration.ofMinutes(5);
  private static final Pattern JVM_REFUSED =
      Pattern.compile("Could not create the Java|initialization of VM|load main class");

  private final LaunchSettings settings;
  private final DataDirectory data;
  private final Map<String, String> environment;
  private final Map<String, ChildProcess> children = new LinkedHashMap<>();

  private Launcher(LaunchSettings settings, DataDirectory data) {
    this.settings = settings;
    this.data = data;
    this.environment = settings.serverEnvironment();
  }

  public static void main(String[] args) {
    Thread farewell = new Thread(Launcher::stopOnSignal, "farewell");
    Runtime.getRuntime().addShutdownHook(farewell);
    String problem = runUntilFailure();
    // On Ctrl-C our own stopping of the children is what ended the run.
    if (!ChildProcess.isExiting()) {
      Runtime.getRuntime().removeShutdownHook(farewell);
      System.err.println(problem);
      System.exit(1);
    }
  }

  private static String runUntilFailure() {
    try {
      LaunchSettings settings = new LaunchSettings(System.getenv(), Programs.projectDirectory());
      return new Launcher(settings, DataDirectory.lock(settings.dataDir())).run();
    } catch (LaunchException e) {
      return String.valueOf(e.getMessage());
    } catch (IOException | RuntimeException e) {
      return "Fermata cannot go on: " + e;
    }
  }

  private static void stopOnSignal() {
    say("\nStopping.");
    ChildProcess.stopAll();
    say("Stopped. Your data is kept.");
  }

  private static void say(String line) {
    System.out.println(line);
  }

  private String run() throws IOException {
    say("Starting Fermata, with its data in " + data.root());
    data.stopLeftovers();
    Ports.requireFree(settings.bind(), settings.port());
    String adminKey = key("FERMATA_ADMIN_KEY", data.adminKey());
    environment.put("FERMATA_ADMIN_KEY", adminKey);
    startDatabase();
    startRedis();
    Path log = data.freshServerLog();
    PayaraProcess server = startServer(log);
    announce(adminKey, log);
    if (settings.examples()) {
      Thread tour = new Thread(() -> showFirstApproval(new ApiClient(server.uri(), adminKey)));
      tour.setDaemon(true);
      tour.start();
    }
    return awaitDeath();
  }

  private String key(String variable, Path file) throws IOException {
    Optional<String> given = settings.get(variable);
    return given.isPresent() ? given.get() : PrivateFiles.secret(file);
  }

  private void startDatabase() throws IOException {
    Optional<String> url = settings.get("FERMATA_DB_URL");
    if (url.isPresent()) {
      ExternalDatabase.await(url.get(), settings, DATABASE_WAIT, Launcher::say);
      return;
    }
    environment.put("FERMATA_MASTER_KEY", key("FERMATA_MASTER_KEY", data.masterKey()));
    PrivatePostgres postgres = PrivatePostgres.start(data.postgres());
    children.put("PostgreSQL", postgres.process());
    environment.put("FERMATA_DB_URL", postgres.jdbcUrl());
    environment.put("FERMATA_DB_USER", postgres.user());
    environment.put("FERMATA_DB_PASSWORD", postgres.password());
  }

  private void startRedis() throws IOException {
    if (settings.get("FERMATA_REDIS_URL").isEmpty()) {
      PrivateRedis redis = PrivateRedis.start(data.redis());
      children.put("Redis", redis.process());
      environment.put("FERMATA_REDIS_URL", redis.url());
    }
  }

  private PayaraProcess startServer(Path log) throws IOException {
    PayaraProcess server =
        PayaraProcess.start(
            new PayaraProcess.Options(
                settings.home().resolve("target/fermata.war"),
                settings.home().resolve("target/payara-micro.jar"),
                settings.bind(),
                settings.port(),
                environment,
                settings.javaOptions(),
                data.server(),
                log));
    children.put("The server", server.process());
    try {
      server.awaitReady();
    } catch (LaunchException e) {
      if (!settings.javaOptions().isEmpty()
          && JVM_REFUSED.matcher(server.process().output()).find()) {
        throw server.process().failure("FERMATA_JAVA_OPTS: the JVM refused these options");
      }
      throw e;
    }
    return server;
  }

  /** A generated key is shown once, so that it does not end up in every captured log. */
  private void announce(String adminKey, Path log) throws IOException {
    boolean generated = settings.get("FERMATA_ADMIN_KEY").isEmpty();
    boolean show = generated && !Files.exists(data.adminKeyShown());
    String where = generated ? "kept in " + data.adminKey() : "the one in FERMATA_ADMIN_KEY";
    say(
        """

        Fermata is running. Ctrl-C stops it.
          Console  %s/
          API key  %s
          Log      %s"""
            .formatted(settings.publicUrl(), show ? adminKey + " (" + where + ")" : where, log));
    if (show) {
      PrivateFiles.createIfAbsent(data.adminKeyShown());
    }
  }

  private void showFirstApproval(ApiClient api) {
    FirstApproval approval =
        new FirstApproval(
            api, settings.home().resolve("examples"), data.firstApproval(), Launcher::say);
    try {
      approval.offer().ifPresent(approval::reportOutcome);
    } catch (IOException e) {
      if (!ChildProcess.isExiting()) {
        say("The first approval is not available; the next start tries again. " + e.getMessage());
      }
    }
  }

  private String awaitDeath() {
    CompletableFuture<Map.Entry<String, ChildProcess>> death = new CompletableFuture<>();
    for (Map.Entry<String, ChildProcess> child : children.entrySet()) {
      child.getValue().whenEnded(() -> death.complete(child));
    }
    Map.Entry<String, ChildProcess> dead = death.join();
    return "\n%s died with exit status %d; see %s\nStopping the rest. ./run starts it all again."
        .formatted(dead.getKey(), dead.getValue().awaitExit(), dead.getValue().log());
  }
}
