package dev.fermata.interpreter;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a step run waits for, or will: a time, or a call to a link.
 *
 * @param number unique in the execution
 * @param dueAt when a timer fires or a link expires
 * @param signal the signal that is due then
 * @param payload what the link's caller sent
 */
public record Waitpoint(
    int number,
    String stepName,
    Type type,
    Status status,
    String reason,
    Instant dueAt,
    long signal,
    @Nullable Link link,
    @Nullable Payload payload,
    @Nullable Instant closedAt) {

  /** What ends the wait. */
  public enum Type {
    DELAY,
    WEBHOOK
  }

  /** Only a pending waitpoint can be answered. */
  public enum Status {
    PENDING,
    COMPLETED,
    EXPIRED,
    CANCELLED
  }

  /**
   * The public address of a {@code WEBHOOK} waitpoint.
   *
   * @param confirm whether a GET shows a page instead of resuming
   * @param branch the path of the block that made it, with which it is cancelled
   */
  public record Link(String token, boolean confirm, @Nullable String title, String branch) {}

  Waitpoint closed(Status how, @Nullable Payload sent, Instant at) {
    return new Waitpoint(number, stepName, type, how, reason, dueAt, signal, link, sent, at);
  }

  Waitpoint reopened(long newSignal) {
    return new Waitpoint(
        number, stepName, type, Status.PENDING, reason, dueAt, newSignal, link, null, null);
  }
}
