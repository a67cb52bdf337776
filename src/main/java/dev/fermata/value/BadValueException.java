package dev.fermata.value;

import java.util.Objects;

/** A value from a user is not what its place needs. The message says why, in the user's terms. */
public class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadValueException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
