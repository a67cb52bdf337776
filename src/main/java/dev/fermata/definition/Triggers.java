package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.expression.Condition;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.Shape.Plain;
import dev.fermata.value.BadValueException;
import dev.fermata.value.ItemNames;
import dev.fermata.value.Json;
import dev.fermata.value.Schedule;
import dev.fermata.value.Timestamps;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks a workflow's {@code triggers} when it is saved, and builds them from what was stored. */
final class Triggers {
  static final String KEY = "triggers";

  private static final List<String> ROOTS = List.of("trigger");
  private static final Field TYPE =
      fixed(
          Field.required(
              "type", new Shape.Choice("manual", "cron", "webhook", "event"), "Its kind."));
  private static final Field IF =
      Field.optional("if", Plain.CONDITION, "When false, nothing starts.");

  private static final List<Field> CRON =
      List.of(
          TYPE,
          fixed(Field.required("schedule", Plain.TEXT, "A crontab line's times.")),
          fixed(Field.optional("timezone", Plain.TIME_ZONE, "Default UTC.")),
          fixed(Field.optional("input", Plain.ANY, "The `trigger` of each execution.")),
          fixed(
              Field.optional("missed", new Shape.Choice("once", "skip", "all"), "Default once.")));

  private static final Shape AUTH =
      new Shape.Keys(
          List.of(
              Field.required("type", new Shape.Choice("token", "hmac"), "What proves a call."),
              Field.optional(
                  "scheme", new Shape.Choice("standard", "github", "slack", "stripe"), "For hmac."),
              Field.optional("secret", Plain.TEXT, "For hmac: the name of a stored secret.")));

  private static final List<Field> WEBHOOK =
      List.of(
          TYPE,
          fixed(Field.optional("auth", AUTH, "Default: the secret in the URL.")),
          fixed(Field.optional("sync", Plain.BOOLEAN, "Whether the caller waits for an answer.")),
          fixed(Field.optional("response", Reply.SHAPE, "The answer, given at once.")),
          Field.optional("dedupeKey", Plain.TEXT, "An expression that tells a repeated call."),
          IF);

  private static final List<Field> EVENT =
      List.of(
          TYPE,
          Field.required(EventPattern.EVENT, Plain.EVENT_TYPE, "The event's type."),
          fixed(Field.optional(EventPattern.MATCH, Plain.MATCH, "What its data must hold.")),
          IF);

  private final ExpressionCheck expressions;
  private final Problems problems;
  private @Nullable Place firstWebhook;

  Triggers(ExpressionCheck expressions, Problems problems) {
    this.expressions = expressions;
    this.problems = problems;
  }

  private static Field fixed(Field field) {
    return field.withoutExpressions();
  }

  private static List<Field> fieldsOf(String type) {
    return switch (type) {
      case "cron" -> CRON;
      case "webhook" -> WEBHOOK;
      case "event" -> EVENT;
      default -> List.of(TYPE);
    };
  }

  void check(JsonNode entry, Place place) {
    if (!(entry instanceof ObjectNode written)) {
      problems.add(place, Scalars.expected("an object with a type", entry).getMessage());
      return;
    }
    ShapeCheck shapes = ShapeCheck.ofWritten(problems::add);
    ObjectNode typeAlone = Json.object().setAll(written);
    String type =
        shapes.keys(typeAlone.retain("type"), List.of(TYPE), place).path("type").textValue();
    if (type == null) {
      return;
    }
    List<Field> fields = fieldsOf(type);
    ObjectNode given = shapes.keys(written, fields, place);
    if (fields.contains(IF) && written.hasNonNull("if")) {
      expressions.readsOnly(
          "a trigger", ROOTS, place.at("if"), () -> Condition.of(written.get("if")).references());
    }
    if (type.equals("cron")) {
      checkSchedule(given.path("schedule").textValue(), place.at("schedule"));
    } else if (type.equals("webhook")) {
      checkWebhook(written, given, place);
    }
  }

  private void checkSchedule(@Nullable String schedule, Place place) {
    try {
      if (schedule != null) {
        Schedule.parse(schedule);
      }
    } catch (BadValueException e) {
      problems.add(place, e.getMessage());
    }
  }

  private void checkWebhook(JsonNode written, JsonNode given, Place place) {
    if (firstWebhook == null) {
      firstWebhook = place;
    } else {
      problems.add(
          place, "a workflow has one URL, which " + firstWebhook + " takes; remove one of the two");
    }
    if (given.path("sync").asBoolean() && given.has("response")) {
      problems.add(
          place.at("response"),
          "is given at once, so it cannot go with sync; remove one of the two");
    }
    JsonNode key = written.path("dedupeKey");
    if (EventShape.isScalar(key)) {
      expressions.key(Scalars.text(key), place.at("dedupeKey"));
    }
    checkAuth(given.path("auth"), place.at("auth"));
  }

  private void checkAuth(JsonNode auth, Place place) {
    String type = auth.path("type").asText();
    for (String key : List.of("scheme", "secret")) {
      if (type.equals("hmac") && !auth.has(key)) {
        problems.add(place.at(key), "is required with the type hmac");
      } else if (type.equals("token") && !auth.path(key).isMissingNode()) {
        problems.add(place.at(key), "goes only with the type hmac; remove it or change the type");
      }
    }
    String secret = auth.path("secret").textValue();
    if (type.equals("hmac") && secret != null && !ItemNames.isValid(secret)) {
      // Not quoted, as it may well be the secret itself.
      problems.add(
          place.at("secret"), "must be the name of a stored secret, such as STRIPE_SIGNING_SECRET");
    }
  }

  /** From an entry as written, which was checked when it was saved. */
  static Trigger load(JsonNode written) {
    String type = written.path("type").asText().toLowerCase(Locale.ROOT);
    JsonNode given =
        ShapeCheck.ofRendered((place, message) -> {}).keys(written, fieldsOf(type), Place.ROOT);
    Condition when = given.has("if") ? Condition.of(given.get("if")) : null;
    return switch (type) {
      case "cron" ->
          new Trigger.Cron(
              Schedule.parse(given.path("schedule").asText()),
              Timestamps.zone(given.path("timezone").asText("UTC")),
              given.hasNonNull("input") ? given.get("input") : Json.object(),
              Trigger.Missed.valueOf(given.path("missed").asText("once").toUpperCase(Locale.ROOT)));
      case "webhook" ->
          new Trigger.Webhook(
              hmac(given.path("auth")),
              given.path("sync").asBoolean(),
              given.has("response") ? Reply.of(given.get("response")) : null,
              given.has("dedupeKey")
                  ? Definition.keyTemplate(given.get("dedupeKey").asText())
                  : null,
              when);
      case "event" -> new Trigger.Event(EventPattern.of(given), when);
      default -> new Trigger.Manual();
    };
  }

  private static Trigger.@Nullable Hmac hmac(JsonNode auth) {
    if (!auth.path("type").asText().equals("hmac")) {
      return null;
    }
    return new Trigger.Hmac(
        Trigger.Scheme.valueOf(auth.path("scheme").asText().toUpperCase(Locale.ROOT)),
        auth.path("secret").asText());
  }
}
