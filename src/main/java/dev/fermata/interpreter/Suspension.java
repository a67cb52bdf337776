package dev.fermata.interpreter;

import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a suspended step run waits for: a child execution, or else a waitpoint.
 *
 * @param waitpoint its number, or 0
 */
public record Suspension(int waitpoint, @Nullable UUID child) {
  /** That of the newest suspended run, or null if none is. */
  public static @Nullable Suspension latest(State state) {
    return Stream.ofNullable(state.root)
        .flatMap(Suspension::live)
        .filter(frame -> frame.phase == Frame.Phase.SUSPENDED)
        .max(Comparator.comparingInt(frame -> frame.number))
        .map(
            frame ->
                frame.child == null
                    ? new Suspension(frame.awaits, null)
                    : new Suspension(0, frame.child.id()))
        .orElse(null);
  }

  public static String reasonForChild(String workflow) {
    return "Waiting for an execution of " + workflow;
  }

  private static Stream<Frame> live(Frame frame) {
    Stream<Frame> inner = frame.lanes.stream().flatMap(lane -> lane.frames.stream());
    return frame.isLive()
        ? Stream.concat(Stream.of(frame), inner.flatMap(Suspension::live))
        : Stream.empty();
  }
}
