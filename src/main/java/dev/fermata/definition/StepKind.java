package dev.fermata.definition;

import dev.fermata.spi.StepType;

/** An entry of the catalogue: a step type's declaration, with the rules that span its fields. */
public interface StepKind {
  StepType type();

  /** Runs when a workflow is saved, and again each time that the step has been rendered. */
  default void check(StepUnderCheck step) {}

  /** Whether it calls out, which lets its fields read {@code secrets}. */
  default boolean callsOut() {
    return false;
  }

  /** Whether it has a meaning only inside a loop's body. */
  default boolean needsLoop() {
    return false;
  }
}
