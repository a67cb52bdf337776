package dev.fermata.spi;

import static java.util.Objects.requireNonNull;

/**
 * One key of a step type.
 *
 * @param name the key as a workflow writes it
 * @param shape what it may hold
 * @param required whether a step without it is refused
 * @param literal whether expressions are refused in it
 * @param description a sentence for the workflow's author
 */
public record Field(
    String name, Shape shape, boolean required, boolean literal, String description) {

  /**
   * Declares a key; no part may be null.
   *
   * @param name the key as a workflow writes it
   * @param shape what it may hold
   * @param required whether a step without it is refused
   * @param literal whether expressions are refused in it
   * @param description a sentence for the workflow's author
   */
  public Field {
    requireNonNull(name, "a field's name is null");
    requireNonNull(shape, "a field's shape is null");
    requireNonNull(description, "a field's description is null");
  }

  /**
   * Declares a key that every step must give.
   *
   * @param name the key as a workflow writes it
   * @param shape what it may hold
   * @param description a sentence for the workflow's author
   * @return the field
   */
  public static Field required(String name, Shape shape, String description) {
    return new Field(name, shape, true, false, description);
  }

  /**
   * Declares a key that a step may leave out. It is then absent from the handler's config.
   *
   * @param name the key as a workflow writes it
   * @param shape what it may hold
   * @param description a sentence for the workflow's author, which names any default
   * @return the field
   */
  public static Field optional(String name, Shape shape, String description) {
    return new Field(name, shape, false, false, description);
  }

  /** {@return this field, with its value to be written out in the workflow} */
  public Field withoutExpressions() {
    return new Field(name, shape, required, true, description);
  }
}
