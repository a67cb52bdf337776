package dev.fermata.connector;

import java.util.Objects;

/** The {@link EgressGuard} refuses a host. The message says why, and what would allow it. */
public final class EgressDeniedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  EgressDeniedException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
