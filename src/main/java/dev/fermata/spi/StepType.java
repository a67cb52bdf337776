package dev.fermata.spi;

import java.util.List;

/**
 * The declaration of a step type, from which its checks and its rendering follow.
 *
 * @param aliases other names that a step's {@code type} may give for it
 */
public record StepType(String name, List<String> aliases, String summary, List<Field> fields) {

  public static StepType of(String name, String summary, Field... fields) {
    return new StepType(name, List.of(), summary, List.of(fields));
  }

  public StepType alsoNamed(String... names) {
    return new StepType(name, List.of(names), summary, fields);
  }
}
