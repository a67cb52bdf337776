package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fails a step's attempt with a stable code and a message for the workflow's author. */
public final class StepException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final boolean curable;
  private transient @Nullable JsonNode details;
  private @Nullable Duration retryAfter;

  private StepException(String code, String message, boolean curable) {
    super(message);
    this.code = code;
    this.curable = curable;
  }

  /** A failure that another try could cure. */
  public static StepException passing(String code, String message) {
    return new StepException(code, message, true);
  }

  /** A failure that another try would only repeat. */
  public static StepException permanent(String code, String message) {
    return new StepException(code, message, false);
  }

  /** Adds what a handler can read as {@code error.details}. */
  public StepException withDetails(JsonNode details) {
    this.details = details;
    return this;
  }

  /** Asks that the next try waits at least this long. */
  public StepException withRetryAfter(Duration pause) {
    this.retryAfter = pause;
    return this;
  }

  public StepException causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }

  public String code() {
    return code;
  }

  public boolean curable() {
    return curable;
  }

  public @Nullable JsonNode details() {
    return details;
  }

  public @Nullable Duration retryAfter() {
    return retryAfter;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
