package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.Shape.BlockRole;
import dev.fermata.spi.Shape.Plain;
import dev.fermata.value.Json;
import dev.fermata.value.Limits;
import dev.fermata.value.Texts;
import java.util.List;
import java.util.regex.Pattern;

/** Checks a whole definition when it is saved. */
final class WorkflowCheck {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,100}");
  private static final List<String> NOT_SUPPORTED = List.of("triggers", "cancelOn");
  private static final List<Field> FIELDS =
      List.of(
          Field.required("name", Plain.TEXT, "Its id in routes.").withoutExpressions(),
          Field.optional("version", Plain.TEXT, "Free text."),
          Field.optional("description", Plain.TEXT, "Free text."),
          Field.required("steps", new Shape.Block(BlockRole.IN_ORDER), "What it does."),
          Field.optional("key", Plain.TEXT, "An expression that gives each execution its key."),
          Field.optional(
                  "onDuplicate",
                  new Shape.Choice("allow", "ignore", "replace"),
                  "What a start does when an unfinished execution has its key.")
              .withoutExpressions(),
          Field.optional(
              "onError", new Shape.Block(BlockRole.HANDLER), "Runs after an unhandled failure."),
          Field.optional("limits", OwnLimits.SHAPE, "Its own limits.").withoutExpressions(),
          Field.optional("output", Plain.ANY, "Rendered at the end."));

  private WorkflowCheck() {}

  static void run(JsonNode source, Catalogue catalogue, Limits server, Problems problems) {
    if (!(source instanceof ObjectNode written)) {
      problems.add(
          Place.ROOT, "a workflow is an object with a name and steps, not " + Json.typeOf(source));
      return;
    }
    for (String key : NOT_SUPPORTED) {
      if (written.has(key)) {
        problems.add(Place.ROOT.at(key), "is not supported by this version of Fermata; remove it");
      }
    }
    ObjectNode supported = Json.object().setAll(written);
    supported.remove(NOT_SUPPORTED);
    ObjectNode given = ShapeCheck.ofWritten(problems::add).keys(supported, FIELDS, Place.ROOT);
    checkName(given.path("name"), problems);
    Limits limits = OwnLimits.check(given.get("limits"), server, Place.ROOT.at("limits"), problems);

    var outline = new Outline();
    var expressions = new ExpressionCheck(outline, problems);
    var steps = new BlockCheck(catalogue, limits, outline, expressions, problems);
    steps.blocksOf(written, FIELDS, null, Place.ROOT);
    if (written.path("steps").isArray() && written.path("steps").isEmpty()) {
      problems.add(Place.ROOT.at("steps"), "needs at least one step");
    }
    if (given.has("key") && written.hasNonNull("key") && written.get("key").isValueNode()) {
      expressions.key(Scalars.text(written.get("key")), Place.ROOT.at("key"));
    }
    expressions.value(written.path("output"), Place.ROOT.at("output"), Site.OUTPUT);
    if (steps.finish()) {
      expressions.checkStepReferences();
    }
  }

  private static void checkName(JsonNode name, Problems problems) {
    if (name.isTextual() && !NAME.matcher(name.textValue()).matches()) {
      problems.add(
          Place.ROOT.at("name"),
          Texts.quote(name.textValue())
              + " cannot name a workflow; use 1 to 100 letters (a to z), digits, - and _");
    }
  }
}
