package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The waitpoint that a handler asks for.
 *
 * @param at when a delay ends, or when a link expires; null for a link that never does
 * @param confirm whether a GET of the link shows a page instead of resuming
 * @param responseToSend {@code {status, headers, body}} for a synchronous caller that is waiting
 */
public record WaitpointRequest(
    Type type, @Nullable Instant at, boolean confirm, @Nullable JsonNode responseToSend) {

  /** What completes the waitpoint: a time, or a call to its link. */
  public enum Type {
    DELAY,
    WEBHOOK
  }

  public static WaitpointRequest delay(Instant resumeAt) {
    return new WaitpointRequest(Type.DELAY, resumeAt, false, null);
  }

  public static WaitpointRequest webhook() {
    return new WaitpointRequest(Type.WEBHOOK, null, false, null);
  }

  /** Lets the link expire, which fails the step with {@code wait_timeout}. */
  public WaitpointRequest expiringAt(Instant expiresAt) {
    return new WaitpointRequest(type, expiresAt, confirm, responseToSend);
  }

  /** For a link that is sent to a person, whose mail scanner may fetch it. */
  public WaitpointRequest withConfirmation() {
    return new WaitpointRequest(type, at, true, responseToSend);
  }

  public WaitpointRequest withResponse(JsonNode response) {
    return new WaitpointRequest(type, at, confirm, response);
  }
}
