package dev.fermata.spi;

import java.util.List;

/**
 * The declaration of a step type, from which its checks and its rendering follow.
 *
 * @param aliases other names that a step's {@code type} may give for it
 * @param acceptsAnyKeys whether a key that is not among its fields is passed on rather than refused
 */
public record StepType(
    String name, List<String> aliases, String summary, List<Field> fields, boolean acceptsAnyKeys) {

  /** A type that refuses every key that it does not declare. */
  public StepType(String name, List<String> aliases, String summary, List<Field> fields) {
    this(name, aliases, summary, fields, false);
  }

  /** A type with these fields and no other name. */
  public static StepType of(String name, String summary, Field... fields) {
    return new StepType(name, List.of(), summary, List.of(fields));
  }

  /** This type with these aliases. */
  public StepType alsoNamed(String... names) {
    return new StepType(name, List.of(names), summary, fields, acceptsAnyKeys);
  }

  /** This type, taking undeclared keys too. Each is rendered like a field of any shape. */
  public StepType open() {
    return new StepType(name, aliases, summary, fields, true);
  }

  /** This type with these fields in place of its own. */
  public StepType withFields(List<Field> replacements) {
    return new StepType(name, aliases, summary, List.copyOf(replacements), acceptsAnyKeys);
  }
}
