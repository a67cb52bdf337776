package dev.fermata.expression;

import java.util.Objects;

/** An expression cannot be parsed or evaluated. Another try with the same data fails alike. */
public final class ExpressionException extends RuntimeException {
  public static final String SYNTAX = "expression_syntax";
  public static final String MISSING_VALUE = "missing_value";
  public static final String ERROR = "expression_error";
  public static final String LIMIT_EXCEEDED = "limit_exceeded";

  private static final long serialVersionUID = 1L;

  private final String code;

  public ExpressionException(String code, String message) {
    super(message);
    this.code = code;
  }

  /** The message must quote no value: one that does is a {@code BadValueException}. */
  static ExpressionException error(String message) {
    return new ExpressionException(ERROR, message);
  }

  static ExpressionException nullValue(String what) {
    return new ExpressionException(MISSING_VALUE, what + " is null; give it a default with ??");
  }

  public String code() {
    return code;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
