package dev.fermata.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A program that we started, with its output in a log and its identity in a file, so that the next
 * launcher can stop it if this one is killed. When the JVM exits, those still running are stopped,
 * the newest first: a server goes before its stores.
 */
final class ChildProcess implements AutoCloseable {
  private static final int TAIL_LINES = 8;
  private static final int OUTPUT_BYTES = 1 << 20;

  /** Holds the program back until it is on record; if we die first, it never runs. */
  private static final String GATE = "read -r _ && exec \"$@\" </dev/null";

  private static final Deque<ChildProcess> RUNNING = new ArrayDeque<>();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::stopAll, "stop-children"));
  }

  private final Process process;
  private final RecordedProcess identity;
  private final String stopSignal;
  private final Path log;
  private final long logStart;

  private ChildProcess(Process process, String stopSignal, Path log, long logStart) {
    this.process = process;
    this.identity =
        RecordedProcess.of(process.pid())
            .orElseThrow(() -> new LaunchException("A program ended at once; see " + log));
    this.stopSignal = stopSignal;
    this.log = log;
    this.logStart = logStart;
  }

  static ChildProcess start(ProcessBuilder program, Path record, Path log, String stopSignal)
      throws IOException {
    List<String> command = new ArrayList<>(ownProcessGroup());
    command.addAll(List.of("/bin/sh", "-c", GATE, "sh"));
    command.addAll(program.command());
    PrivateFiles.createIfAbsent(log);
    long logStart = Files.size(log);
    program
        .command(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    synchronized (RUNNING) {
      if (exiting) {
        throw new LaunchException("Stopped while starting.");
      }
      Process process = program.start();
      try (OutputStream gate = process.getOutputStream()) {
        ChildProcess child = new ChildProcess(process, stopSignal, log, logStart);
        child.identity.writeTo(record);
        RUNNING.removeIf(earlier -> !earlier.isAlive());
        RUNNING.push(child);
        gate.write('\n');
        return child;
      }
    }
  }

  /** Stops every child, the newest first, and lets no other start. */
  static void stopAll() {
    synchronized (RUNNING) {
      exiting = true;
      while (!RUNNING.isEmpty()) {
        RUNNING.pop().close();
      }
    }
  }

  static boolean isExiting() {
    synchronized (RUNNING) {
      return exiting;
    }
  }

  Path log() {
    return log;
  }

  void whenEnded(Runnable action) {
    var unused = process.onExit().thenRun(action);
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int awaitExit() {
    return process.onExit().join().exitValue();
  }

  /** What this run of the program has printed so far, or the end of that if it is long. */
  String output() throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(logStart, Files.size(log) - OUTPUT_BYTES));
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** An error that shows the program's last words, and where to read the rest. */
  LaunchException failure(String what) throws IOException {
    List<String> lines = output().lines().filter(line -> !line.isBlank()).toList();
    String tail =
        lines.stream()
            .skip(Math.max(0, lines.size() - TAIL_LINES))
            .map(line -> "\n  " + line)
            .collect(Collectors.joining());
    return new LaunchException(what + ". Its log is " + log + tail);
  }

  void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  @Override
  public void close() {
    try {
      identity.stop(stopSignal);
      awaitExit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ctrl-C signals the terminal's whole process group, which would stop everything at once. */
  private static List<String> ownProcessGroup() throws IOException {
    Optional<Path> setsid = Programs.first("setsid");
    if (setsid.isPresent()) {
      return List.of(setsid.get().toString());
    }
    // macOS has no setsid.
    return Programs.first("perl")
        .map(perl -> List.of(perl.toString(), "-e", "setpgrp; exec @ARGV"))
        .orElse(List.of());
  }
}
