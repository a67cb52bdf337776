package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The waitpoint that a handler asks {@link CallContext#createWaitpoint} for. Start from {@link
 * #delay} or {@link #webhook}.
 *
 * @param type what completes it
 * @param at when a delay ends, or when a link expires; null for a link that never does
 * @param confirm whether a GET of the link shows a page instead of resuming
 * @param responseToSend {@code {status, headers, body}} for a synchronous caller that is waiting
 */
public record WaitpointRequest(
    Type type, @Nullable Instant at, boolean confirm, @Nullable JsonNode responseToSend) {

  /** What completes the waitpoint. */
  public enum Type {
    /** A time. */
    DELAY,
    /** A call to its link. */
    WEBHOOK
  }

  /**
   * Asks for a timer.
   *
   * @param resumeAt when it completes; a time in the past means at once
   * @return the request
   */
  public static WaitpointRequest delay(Instant resumeAt) {
    return new WaitpointRequest(Type.DELAY, resumeAt, false, null);
  }

  /** {@return a request for a link that never expires, and that a GET completes too} */
  public static WaitpointRequest webhook() {
    return new WaitpointRequest(Type.WEBHOOK, null, false, null);
  }

  /**
   * Lets the link expire, which fails the step with {@code wait_timeout}.
   *
   * @param expiresAt when the link stops working
   * @return this request with that deadline
   */
  public WaitpointRequest expiringAt(Instant expiresAt) {
    return new WaitpointRequest(type, expiresAt, confirm, responseToSend);
  }

  /**
   * Makes a GET of the link show a page with a button. Use it for a link that is sent to a person,
   * whose mail scanner may fetch it.
   *
   * @return this request with that page
   */
  public WaitpointRequest withConfirmation() {
    return new WaitpointRequest(type, at, true, responseToSend);
  }

  /**
   * Answers a caller who is waiting on a synchronous webhook or link of the execution, as soon as
   * the waitpoint is stored.
   *
   * @param response an object with any of {@code status} (default 200), {@code headers} and {@code
   *     body}
   * @return this request with that answer
   */
  public WaitpointRequest withResponse(JsonNode response) {
    return new WaitpointRequest(type, at, confirm, response);
  }
}
