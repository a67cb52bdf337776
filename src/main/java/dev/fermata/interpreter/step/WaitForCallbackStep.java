package dev.fermata.interpreter.step;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.interpreter.Behaviour;
import dev.fermata.interpreter.Next;
import dev.fermata.interpreter.Payload;
import dev.fermata.interpreter.Run;
import dev.fermata.interpreter.Waitpoint;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.StepException;
import dev.fermata.spi.StepType;
import dev.fermata.value.Json;
import dev.fermata.value.Timestamps;

/** {@code wait_for_callback}: suspends until a link is called, unless it has been already. */
final class WaitForCallbackStep implements Behaviour {
  private static final String ON_TIMEOUT = "onTimeout";
  private static final StepType TYPE =
      StepType.of(
          "wait_for_callback",
          "Suspends the execution until a link is called.",
          Field.required(
              "token", Shape.Plain.TEXT, "The token of a link that this execution made."),
          Field.optional(
              ON_TIMEOUT,
              new Shape.Choice("fail", "continue"),
              "What the link's expiry does. Default fail."));

  @Override
  public StepType type() {
    return TYPE;
  }

  @Override
  public Next begin(Run run, ObjectNode input) {
    Waitpoint link = run.findLink(input.get("token").asText());
    if (link == null) {
      throw StepException.permanent(
          "unknown_token",
          "token: this execution made no link with that token; give steps.<name>.output.token of"
              + " one of its generate_callback steps");
    }
    if (input.path(ON_TIMEOUT).asText().equals("continue")) {
      run.memo().put(ON_TIMEOUT, "continue");
    }
    return proceed(run, link);
  }

  @Override
  public Next woke(Run run) {
    return proceed(run, run.awaitedLink());
  }

  private static Next proceed(Run run, Waitpoint link) {
    boolean continues = run.memo().has(ON_TIMEOUT);
    String named = "the link of \"" + link.stepName() + "\"";
    return switch (link.status()) {
      case PENDING -> run.awaitLink(link);
      case COMPLETED -> {
        ObjectNode sent = (ObjectNode) requireNonNull(link.payload()).value();
        ObjectNode output = Json.object().put("resumed", true).setAll(sent);
        // The caller was told that it resumed, so the limit on outputs must not undo that.
        yield Next.pass(Payload.of(continues ? output.put("timedOut", false) : output));
      }
      case EXPIRED -> {
        if (!continues) {
          throw StepException.permanent(
              "wait_timeout",
              named + " expired at " + Timestamps.format(link.dueAt()) + " with no call");
        }
        yield Next.complete(Json.object().put("resumed", false).put("timedOut", true));
      }
      case CANCELLED ->
          throw StepException.permanent(
              "link_cancelled", named + " was cancelled with the branch that made it");
    };
  }
}
