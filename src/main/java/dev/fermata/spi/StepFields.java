package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A step's fields, for rules that span more than one. A plug-in's rules see them after rendering,
 * where everything is known. A built-in step's also see them when the workflow is saved, where only
 * literals are.
 */
public interface StepFields {
  /** {@return the step's {@code type} as written, which may be an alias} */
  String typeName();

  /**
   * Tells a key that is given from one that is left out.
   *
   * @param key a field's name
   * @return whether the step gives it
   */
  boolean has(String key);

  /**
   * Reads a key, if there is something to judge.
   *
   * @param key a field's name
   * @return its value, or null if it is absent, still holds an expression, or is reported already
   */
  @Nullable JsonNode known(String key);

  /**
   * Reports a problem.
   *
   * @param key a field's name, or the empty string for the step as a whole
   * @param message what is wrong and what to do, written to follow the key
   */
  void report(String key, String message);
}
