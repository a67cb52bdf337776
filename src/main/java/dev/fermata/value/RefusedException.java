package dev.fermata.value;

import static java.util.Objects.requireNonNull;

/** A request cannot be carried out, and has changed nothing. The message is for the caller. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kind of refusal, with the HTTP status that stands for it. */
  public enum Kind {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    GONE(410),
    PRECONDITION_FAILED(412),
    TOO_LARGE(413),
    UNPROCESSABLE(422),
    TOO_MANY(429),
    UNAVAILABLE(503);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }

    public RefusedException because(String code, String message) {
      return new RefusedException(this, code, message);
    }
  }

  private final Kind kind;
  private final String code;

  private RefusedException(Kind kind, String code, String message) {
    super(message, null, false, false);
    this.kind = kind;
    this.code = code;
  }

  /** "There is no workflow "x"", with a code such as {@code workflow_not_found}. */
  public static RefusedException notFound(String what, String name) {
    return Kind.NOT_FOUND.because(
        what + "_not_found", "there is no " + what + " \"" + Texts.shorten(name, 100) + "\"");
  }

  public Kind kind() {
    return kind;
  }

  public String code() {
    return code;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
