package dev.fermata.bench;

import static dev.fermata.bench.load.BenchException.require;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fermata.bench.engine.DbosEngine;
import dev.fermata.bench.engine.Engine;
import dev.fermata.bench.engine.EngineName;
import dev.fermata.bench.engine.FlowableEngine;
import dev.fermata.bench.engine.PgbenchEngine;
import dev.fermata.bench.load.BenchException;
import dev.fermata.bench.report.Result;
import dev.fermata.bench.report.Results;
import dev.fermata.bench.rig.Cluster;
import dev.fermata.bench.rig.Database;
import dev.fermata.bench.rig.Jdk;
import dev.fermata.bench.rig.Machine;
import dev.fermata.bench.rig.Program;
import dev.fermata.bench.server.FermataEngine;
import dev.fermata.bench.server.Server;
import dev.fermata.bench.workload.Settings;
import dev.fermata.bench.workload.Trial;
import dev.fermata.bench.workload.Workload;
import dev.fermata.bench.workload.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One engine's turn at the machine: its workloads, one after another, on a new database. */
record Turn(
    EngineName engine, List<String> workloads, Settings settings, Cluster cluster, String commit) {
  private static final String VARIABLE = "BENCH_TURN";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The entry of a peer's JVM. */
  public static void main(String[] args) throws Exception {
    System.exit(JSON.readValue(System.getenv(VARIABLE), Turn.class).runHere() ? 0 : 1);
  }

  /** With the full JIT, and four times Fermata's heap, so that neither can hold a peer back. */
  boolean runIn(Jdk jdk) throws IOException, InterruptedException {
    var peer =
        new ProcessBuilder(
            jdk.program("java"),
            "-Xms2g",
            "-Xmx2g",
            "-cp",
            System.getProperty("java.class.path"),
            Turn.class.getName());
    // The passwords stay off the command line.
    peer.environment().put(VARIABLE, JSON.writeValueAsString(this));
    return Program.run(peer.inheritIO()) == 0;
  }

  /** Returns whether every workload succeeded. */
  boolean runHere() throws Exception {
    require(!Program.isStopping(), "stopped");
    boolean succeeded = true;
    System.err.println("Starting " + engine.label());
    try (Database database = cluster.freshDatabase(engine.id());
        Engine started = start(database)) {
      database.noteWorkTables();
      var shared = new Trial.Shared();
      for (Workload workload : Workloads.named(workloads)) {
        Result result = run(workload, started, shared);
        Results.merge(Path.of(settings.folder()), result);
        succeeded &= result.failure() == null;
      }
    }
    return succeeded;
  }

  private Engine start(Database database) throws Exception {
    return switch (engine) {
      case FERMATA -> new FermataEngine(database, settings.file("server.log"), settings.profile());
      case FLOWABLE -> new FlowableEngine(database);
      case DBOS -> new DbosEngine(database);
      case PGBENCH -> new PgbenchEngine(database);
    };
  }

  private Result run(Workload workload, Engine started, Trial.Shared shared)
      throws IOException, SQLException {
    System.err.println("  " + workload.name());
    Instant began = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    String machine = Machine.describe(started.database());
    var trial = new Trial(workload.name(), started, settings, shared);
    String failure = null;
    try {
      started.reset();
      workload.run(trial);
      System.err.println("    took " + Duration.between(began, Instant.now()).toSeconds() + " s");
    } catch (Exception e) {
      // After Ctrl-C, the stopping is what failed, and must not replace an earlier result.
      require(!Program.isStopping(), "stopped");
      failure = e instanceof BenchException ? e.getMessage() : e + " at " + placeOf(e);
      System.err.println("    failed: " + failure);
    }
    var options = new ArrayList<>(List.of(settings.options()));
    if (engine == EngineName.FERMATA) {
      options.addAll(Server.tuning());
    }
    return new Result(
        workload.name(),
        engine,
        began.toString(),
        commit,
        machine,
        String.join(" ", options),
        settings.scale(),
        failure == null ? trial.figures() : List.of(),
        trial.notes(),
        failure);
  }

  private static List<StackTraceElement> placeOf(Exception e) {
    return Arrays.stream(e.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("dev.fermata"))
        .limit(3)
        .toList();
  }
}
