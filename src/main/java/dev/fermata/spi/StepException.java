package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fails a step's attempt with a stable code and a message for the workflow's author. The call's
 * secrets are masked in its message, details and cause.
 */
public final class StepException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What a workflow tests. */
  private final String code;

  /** Whether another try could succeed. */
  private final boolean curable;

  private transient @Nullable JsonNode details;

  /** The least pause before that try. */
  private @Nullable Duration retryAfter;

  private StepException(String code, String message, boolean curable) {
    super(Objects.requireNonNull(message, "a failure's message is null"));
    this.code = Objects.requireNonNull(code, "a failure's code is null");
    this.curable = curable;
  }

  /**
   * Makes a failure that another try could cure, so a step's {@code retry} covers it.
   *
   * @param code what a workflow's {@code retry} and {@code catch} can test: up to 100 letters,
   *     digits, underscores, dots or hyphens
   * @param message what was wrong and what to do
   * @return the exception to throw
   */
  public static StepException passing(String code, String message) {
    return new StepException(code, message, true);
  }

  /**
   * Makes a failure that another try would only repeat. A {@code retry} covers it only by naming
   * its code.
   *
   * @param code what a workflow's {@code retry} and {@code catch} can test: up to 100 letters,
   *     digits, underscores, dots or hyphens
   * @param message what was wrong and what to do
   * @return the exception to throw
   */
  public static StepException permanent(String code, String message) {
    return new StepException(code, message, false);
  }

  /**
   * Adds what the workflow can read as {@code error.details}.
   *
   * @param details plain JSON; over 512 KiB it is left out
   * @return this exception
   */
  public StepException withDetails(JsonNode details) {
    this.details = details;
    return this;
  }

  /**
   * Holds back the next try, if there is one.
   *
   * @param pause the least time to wait
   * @return this exception
   */
  public StepException withRetryAfter(Duration pause) {
    this.retryAfter = pause;
    return this;
  }

  /**
   * Records the cause. For a plug-in, history keeps its stack trace.
   *
   * @param cause what was caught
   * @return this exception
   */
  public StepException causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }

  /** {@return the code that the workflow sees as {@code error.code}} */
  public String code() {
    return code;
  }

  /** {@return whether another try could cure it} */
  public boolean curable() {
    return curable;
  }

  /** {@return the details, or null if there are none} */
  public @Nullable JsonNode details() {
    return details;
  }

  /** {@return the least pause before the next try, or null if none was asked for} */
  public @Nullable Duration retryAfter() {
    return retryAfter;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
