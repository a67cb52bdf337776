package dev.fermata.approval;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;

/** An answer does not fit its question, and has not been recorded. */
public final class InvalidAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Map<String, String> mistakes;

  InvalidAnswerException(Map<String, String> mistakes) {
    super(null, null, false, false);
    this.mistakes = Collections.unmodifiableMap(mistakes);
  }

  /**
   * Advice for a person, by {@code decision}, {@code comment} or {@code form.<name>}, in the form's
   * order.
   */
  public Map<String, String> mistakes() {
    return mistakes;
  }

  @Override
  public String getMessage() {
    return mistakes.entrySet().stream()
        .map(mistake -> mistake.getKey() + ": " + mistake.getValue())
        .collect(Collectors.joining(" "));
  }
}
