package dev.fermata.spi;

/**
 * One key of a step type.
 *
 * @param literal whether expressions are refused in it
 */
public record Field(
    String name, Shape shape, boolean required, boolean literal, String description) {

  public static Field required(String name, Shape shape, String description) {
    return new Field(name, shape, true, false, description);
  }

  public static Field optional(String name, Shape shape, String description) {
    return new Field(name, shape, false, false, description);
  }

  public Field withoutExpressions() {
    return new Field(name, shape, required, true, description);
  }
}
