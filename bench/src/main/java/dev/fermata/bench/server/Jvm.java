package dev.fermata.bench.server;

import static dev.fermata.bench.load.BenchException.require;

import dev.fermata.bench.rig.Jdk;
import dev.fermata.bench.rig.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks into the server's JVM from outside, whichever collector it runs. */
public final class Jvm {
  private static final Pattern TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");
  private static final Pattern JAVA_THREAD = Pattern.compile("(?m)^\".*\" #\\d+");
  private static final Pattern COLLECTION = Pattern.compile("(\\d+)M->(\\d+)M");

  /** The most MiB in use before and after any collection. */
  public record PeakHeap(int before, int after) {}

  private final long pid;
  private final Path gcLog;

  Jvm(long pid, Path gcLog) {
    this.pid = pid;
    this.gcLog = gcLog;
  }

  /** The bytes that survive a full collection. */
  public long liveHeap() throws IOException, InterruptedException {
    Matcher total = TOTAL.matcher(ask("GC.class_histogram"));
    require(total.find(), "the server's JVM gave no histogram of its heap");
    return Long.parseLong(total.group(1));
  }

  public long threads() throws IOException, InterruptedException {
    long threads = JAVA_THREAD.matcher(ask("Thread.print")).results().count();
    require(threads > 0, "the server's JVM listed no threads");
    return threads;
  }

  /** Since this JVM started. */
  public PeakHeap peakHeap() throws IOException {
    Matcher collection = COLLECTION.matcher(Files.readString(gcLog));
    int before = 0;
    int after = 0;
    while (collection.find()) {
      before = Math.max(before, Integer.parseInt(collection.group(1)));
      after = Math.max(after, Integer.parseInt(collection.group(2)));
    }
    require(before > 0, gcLog + " shows no collection");
    return new PeakHeap(before, after);
  }

  public void startRecording() throws IOException, InterruptedException {
    ask("JFR.start name=bench settings=profile");
  }

  public void stopRecording(Path file) throws IOException, InterruptedException {
    Files.deleteIfExists(file);
    String answer = ask("JFR.stop name=bench filename=\"" + file + "\"");
    require(Files.exists(file), "no recording was written: " + answer);
  }

  private String ask(String command) throws IOException, InterruptedException {
    return Program.output(
        new ProcessBuilder(Jdk.current().program("jcmd"), Long.toString(pid), command));
  }
}
