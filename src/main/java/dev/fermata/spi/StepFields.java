package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A step's fields, for rules that span more than one. The rules run when the workflow is saved,
 * where only literals are known, and again after rendering, where everything is.
 */
public interface StepFields {
  /** The step's {@code type} as written, which may be an alias. */
  String typeName();

  /** Whether the step gives this key. */
  boolean has(String key);

  /**
   * The key's value, or null if it is absent, still holds an expression, or is reported already.
   */
  @Nullable JsonNode known(String key);

  /** Reports a problem with a key, or with the step as a whole if the key is empty. */
  void report(String key, String message);
}
