package dev.fermata.interpreter.step;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.interpreter.Behaviour;
import dev.fermata.interpreter.Failure;
import dev.fermata.interpreter.Next;
import dev.fermata.interpreter.Run;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.StepType;
import dev.fermata.value.Texts;

/** {@code fail}: fails on purpose, or raises the error that is being handled again. */
final class FailStep implements Behaviour {
  /** An error is copied into every container that it passes through, so it is kept short. */
  private static final int LONGEST_MESSAGE = 10_000;

  private static final int LONGEST_CODE = 100;
  private static final StepType TYPE =
      StepType.of(
          "fail",
          "Fails. With neither key, in a handler, it raises the handled error again.",
          Field.optional("message", Shape.Plain.TEXT, "What went wrong."),
          Field.optional("code", Shape.Plain.TEXT, "The error's code. Default `failed`."));

  @Override
  public StepType type() {
    return TYPE;
  }

  @Override
  public Next begin(Run run, ObjectNode input) {
    Failure failure = input.isEmpty() ? run.handledFailure() : null;
    if (failure == null) {
      String standard = "\"" + run.step().name() + "\" failed the workflow";
      failure =
          Failure.of(
              Texts.shorten(input.path("code").asText("failed"), LONGEST_CODE),
              Texts.shorten(input.path("message").asText(standard), LONGEST_MESSAGE));
    }
    return new Next.Fail(failure.raisedDeliberately());
  }
}
