package dev.fermata.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/** The CPU time that processes have used so far, in milliseconds. */
public final class Cpu {
  private static final int MILLIS_PER_TICK = 10;

  private Cpu() {}

  /** With that of the children that have ended, where the system tells it. */
  public static long of(long pid) {
    try {
      String stat = Files.readString(Path.of("/proc", Long.toString(pid), "stat"));
      // The name, in parentheses, may hold spaces. Fields 14 to 17 are the four times.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      return MILLIS_PER_TICK * Arrays.stream(fields, 11, 15).mapToLong(Long::parseLong).sum();
    } catch (IOException noProc) {
      return ProcessHandle.of(pid)
          .flatMap(process -> process.info().totalCpuDuration())
          .map(Duration::toMillis)
          .orElse(0L);
    }
  }

  public static long ofTree(long pid) {
    return of(pid)
        + ProcessHandle.of(pid).stream()
            .flatMap(ProcessHandle::descendants)
            .mapToLong(child -> of(child.pid()))
            .sum();
  }

  public static long own() {
    return of(ProcessHandle.current().pid());
  }
}
