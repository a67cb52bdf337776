package dev.fermata.definition;

import dev.fermata.spi.StepFields;
import dev.fermata.value.Limit;

/** A step's fields, with the limits of the workflow that it belongs to. */
public interface StepUnderCheck extends StepFields {
  /** Reports the key if the amount, in the limit's unit, is over the limit. */
  void atMost(String key, long amount, Limit limit);
}
