package dev.fermata.interpreter.step;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.definition.StepUnderCheck;
import dev.fermata.interpreter.Behaviour;
import dev.fermata.interpreter.Next;
import dev.fermata.interpreter.Run;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.StepException;
import dev.fermata.spi.StepType;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Durations;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.value.Timestamps;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** {@code wait}: suspends until a moment. */
final class WaitStep implements Behaviour {
  private static final String UNTIL = "untilTimestamp";
  private static final StepType TYPE =
      StepType.of(
          "wait",
          "Suspends the execution until a moment, or for a length of time.",
          Field.optional(UNTIL, Shape.Plain.TIMESTAMP, "The moment. It wins over a duration."),
          Field.optional("duration", Shape.Plain.DURATION, "How long."),
          Field.optional(
              "durationMs", new Shape.Whole(0, Long.MAX_VALUE), "How long, in milliseconds."),
          Field.optional("timezone", Shape.Plain.TIME_ZONE, "For a timestamp with no offset."),
          Field.optional(
              "ifPast",
              new Shape.Choice("continue", "skip", "fail"),
              "What a moment in the past does. Default continue."));

  @Override
  public StepType type() {
    return TYPE;
  }

  @Override
  public void check(StepUnderCheck step) {
    if (!step.has(UNTIL) && !step.has("duration") && !step.has("durationMs")) {
      step.report("", "a wait needs untilTimestamp, duration or durationMs");
    }
    if (step.has("duration") && step.has("durationMs")) {
      step.report("durationMs", "give duration or durationMs, not both");
    }
    JsonNode duration = step.known("duration");
    if (duration != null) {
      step.atMost("duration", Durations.parse(duration).toMillis(), Limit.MAX_WAIT);
    }
    JsonNode millis = step.known("durationMs");
    if (millis != null) {
      step.atMost("durationMs", millis.asLong(), Limit.MAX_WAIT);
    }
    JsonNode until = step.known(UNTIL);
    if (until != null && !step.has("timezone")) {
      try {
        Timestamps.parse(until.asText(), null);
      } catch (BadValueException e) {
        step.report(UNTIL, e.getMessage());
      }
    }
  }

  @Override
  public Next begin(Run run, ObjectNode input) {
    Instant until = until(run.now(), input);
    String shown = Timestamps.format(until);
    run.memo().put("waitUntil", shown);
    if (Duration.between(run.now(), until).toMillis() > run.limits().get(Limit.MAX_WAIT)) {
      throw Run.overLimit(
          UNTIL + ": the wait until " + shown + " is ", run.limits(), Limit.MAX_WAIT);
    }
    if (until.isAfter(run.now())) {
      return run.sleepUntil(until, false);
    }
    return switch (until.equals(run.now()) ? "continue" : input.path("ifPast").asText()) {
      case "skip" -> Next.SKIP;
      case "fail" -> throw StepException.permanent("time_in_past", shown + " has passed already");
      default -> woke(run);
    };
  }

  @Override
  public Next woke(Run run) {
    ObjectNode output = Json.object().put("resumedFromWait", true).setAll(run.memo());
    return Next.complete(output.put("resumedAt", Timestamps.format(run.now())));
  }

  private static Instant until(Instant now, ObjectNode input) {
    if (input.has(UNTIL)) {
      ZoneId zone = input.has("timezone") ? Timestamps.zone(input.get("timezone").asText()) : null;
      // The clock counts milliseconds; rounding up keeps the timer from being early.
      return Timestamps.parse(input.get(UNTIL).asText(), zone)
          .plusNanos(999_999)
          .truncatedTo(ChronoUnit.MILLIS);
    }
    return input.has("duration")
        ? now.plus(Durations.parse(input.get("duration")))
        : now.plusMillis(input.get("durationMs").asLong());
  }
}
