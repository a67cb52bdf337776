package dev.fermata.interpreter.step;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.definition.StepUnderCheck;
import dev.fermata.interpreter.Behaviour;
import dev.fermata.interpreter.Next;
import dev.fermata.interpreter.Run;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.StepHandler;
import dev.fermata.spi.StepType;
import dev.fermata.value.Limit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A step type that calls out: a handler, with the keys that every such step has. */
public final class CallStep implements Behaviour {
  private static final Duration STANDARD_TIMEOUT = Duration.ofSeconds(60);
  private static final String KEY = "idempotencyKey";
  private static final int LONGEST_KEY = 255;

  private final StepHandler handler;
  private final StepType type;

  CallStep(StepHandler handler) {
    this.handler = handler;
    StepType own = handler.type();
    var fields = new ArrayList<>(own.fields());
    fields.add(
        Field.optional(
            Timeouts.KEY,
            Shape.Plain.DURATION,
            "How long one attempt may take. Default 60 seconds."));
    fields.add(Field.optional(KEY, Shape.Plain.TEXT, "Replaces the key that Fermata derives."));
    this.type = new StepType(own.name(), own.aliases(), own.summary(), List.copyOf(fields));
  }

  public StepHandler handler() {
    return handler;
  }

  @Override
  public StepType type() {
    return type;
  }

  @Override
  public boolean callsOut() {
    return true;
  }

  @Override
  public void check(StepUnderCheck step) {
    Timeouts.check(step, Limit.MAX_EXECUTION_TIME_CEILING);
    JsonNode key = step.known(KEY);
    if (key != null && (key.asText().isBlank() || key.asText().length() > LONGEST_KEY)) {
      step.report(KEY, "must have 1 to " + LONGEST_KEY + " characters");
    }
    handler.check(step);
  }

  @Override
  public Next begin(Run run, ObjectNode input) {
    return run.call(
        input.path(KEY).textValue(), handler.host(input), Timeouts.of(input, STANDARD_TIMEOUT));
  }
}
