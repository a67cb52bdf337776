package dev.fermata.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The declaration of a step type, from which its checks and its rendering follow.
 *
 * @param name what a step's {@code type}, or a task's {@code handler}, gives: a letter, then up to
 *     63 letters, digits, dots, hyphens or underscores. A prefix, as in {@code acme.ship}, keeps it
 *     clear of other types.
 * @param aliases other names that a step may give for it
 * @param summary a sentence on what it does
 * @param fields its keys
 * @param acceptsAnyKeys whether a key that is not among its fields is passed on rather than refused
 */
public record StepType(
    String name, List<String> aliases, String summary, List<Field> fields, boolean acceptsAnyKeys) {

  /**
   * Declares a type; the lists are copied, and no part may be null.
   *
   * @param name what a step gives to use it
   * @param aliases its other names
   * @param summary a sentence on what it does
   * @param fields its keys
   * @param acceptsAnyKeys whether other keys are passed on
   */
  public StepType {
    requireNonNull(name, "a step type's name is null");
    requireNonNull(summary, "a step type's summary is null");
    aliases = List.copyOf(aliases);
    fields = List.copyOf(fields);
  }

  /**
   * Declares a type that refuses every key that it does not declare.
   *
   * @param name what a step gives to use it
   * @param aliases its other names
   * @param summary a sentence on what it does
   * @param fields its keys
   */
  public StepType(String name, List<String> aliases, String summary, List<Field> fields) {
    this(name, aliases, summary, fields, false);
  }

  /**
   * Declares a type with these fields, no others, and one name.
   *
   * @param name what a step gives to use it
   * @param summary a sentence on what it does
   * @param fields its keys
   * @return the type
   */
  public static StepType of(String name, String summary, Field... fields) {
    return new StepType(name, List.of(), summary, List.of(fields));
  }

  /**
   * Gives the type other names, which {@link CallContext#typeName()} tells apart.
   *
   * @param names the aliases
   * @return this type with these aliases in place of its own
   */
  public StepType alsoNamed(String... names) {
    return new StepType(name, List.of(names), summary, fields, acceptsAnyKeys);
  }

  /** {@return this type, taking undeclared keys too, each like a field of any shape} */
  public StepType open() {
    return new StepType(name, aliases, summary, fields, true);
  }

  /**
   * Gives the type other keys.
   *
   * @param replacements the fields
   * @return this type with these fields in place of its own
   */
  public StepType withFields(List<Field> replacements) {
    return new StepType(name, aliases, summary, replacements, acceptsAnyKeys);
  }
}
