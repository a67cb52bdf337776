package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.Shape.BlockRole;
import dev.fermata.spi.Shape.Plain;
import dev.fermata.value.Json;
import dev.fermata.value.Limits;
import dev.fermata.value.Suggestions;
import dev.fermata.value.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one step, apart from the blocks inside it, against the declaration of its type. */
final class StepCheck {
  static final String UNPRINTABLE = "a name cannot hold a control character or a lone surrogate";

  private static final int LONGEST_NAME = 100;

  /** The engine reads these itself, before any secret is filled in. */
  private static final Set<String> WITHOUT_SECRETS = Set.of("timeout", "idempotencyKey");

  private static final List<Field> COMMON =
      List.of(
          Field.required("type", Plain.TEXT, "What the step does.").withoutExpressions(),
          Field.required("name", Plain.TEXT, "Unique in the workflow.").withoutExpressions(),
          Field.optional("after", new Shape.ListOf(Plain.TEXT), "The siblings that it waits for.")
              .withoutExpressions(),
          Field.optional("if", Plain.CONDITION, "When false, the step is skipped."),
          Field.optional("retry", Retry.SHAPE, "How it is tried again after a failure."),
          Field.optional("description", Plain.TEXT, "Free text."));

  private final Catalogue catalogue;
  private final Limits limits;
  private final Outline outline;
  private final ExpressionCheck expressions;
  private final Problems problems;

  StepCheck(
      Catalogue catalogue,
      Limits limits,
      Outline outline,
      ExpressionCheck expressions,
      Problems problems) {
    this.catalogue = catalogue;
    this.limits = limits;
    this.outline = outline;
    this.expressions = expressions;
    this.problems = problems;
  }

  /** Whether every step has this key, whatever its type. */
  static boolean isCommon(String key) {
    return COMMON.stream().anyMatch(field -> field.name().equals(key));
  }

  static boolean isPrintable(String name) {
    return name.codePoints()
        .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
  }

  @Nullable StepKind kindOf(ObjectNode step) {
    return catalogue.find(step.path("type").asText());
  }

  OrderCheck.Member check(ObjectNode step, @Nullable StepKind kind, Outline.Node node) {
    Place place = node.place();
    var fields = new ArrayList<>(COMMON);
    if (kind != null) {
      fields.addAll(kind.type().fields());
    }
    ObjectNode given =
        ShapeCheck.ofWritten(problems::add)
            .keys(kind == null ? commonKeys(step) : step, fields, place);
    String name = checkName(given.path("name"), step.path("name"), node);
    if (step.hasNonNull("if")) {
      expressions.condition(step.get("if"), place.at("if"), Site.in(node));
    }
    expressions.value(step.path("retry"), place.at("retry"), Site.in(node));
    Retry.checkPauses(given.path("retry"), limits, place.at("retry"), problems::add);

    String typeName = given.path("type").textValue();
    if (kind != null) {
      checkExpressions(step, kind, node);
      checkRules(given, kind, node);
    } else if (typeName != null) {
      problems.add(
          place.at("type"),
          "unknown step type "
              + Texts.quote(typeName)
              + Suggestions.didYouMean(typeName, catalogue.names()));
    }
    return new OrderCheck.Member(node, name, given.get("after"));
  }

  /** With no type to say which keys are right, only a slip for "type" or "name" can be told. */
  private static ObjectNode commonKeys(ObjectNode step) {
    List<String> lacking = Stream.of("type", "name").filter(key -> !step.has(key)).toList();
    ObjectNode common = Json.object();
    step.forEachEntry(
        (key, value) -> {
          if (isCommon(key) || !Suggestions.didYouMean(key, lacking).isEmpty()) {
            common.set(key, value);
          }
        });
    return common;
  }

  private @Nullable String checkName(JsonNode checked, JsonNode written, Outline.Node node) {
    String name = checked.textValue();
    if (name == null) {
      outline.doubt(written);
      return null;
    }
    Place place = node.place().at("name");
    if (name.isEmpty() || name.codePointCount(0, name.length()) > LONGEST_NAME) {
      problems.add(place, "must have 1 to " + LONGEST_NAME + " characters");
      // Kept out of the suggestions, whose cost grows with the square of a name's length.
      outline.doubt(checked);
      return null;
    }
    Outline.Node first = outline.add(name, node);
    if (!isPrintable(name)) {
      problems.add(place, UNPRINTABLE);
    } else if (first != null) {
      problems.add(
          place, Texts.quote(name) + " is the name of " + first.place() + " too; rename one");
    }
    return name;
  }

  private void checkExpressions(ObjectNode step, StepKind kind, Outline.Node node) {
    for (Field field : kind.type().fields()) {
      if (!step.hasNonNull(field.name()) || field.literal() || Shapes.holdsSteps(field.shape())) {
        continue;
      }
      JsonNode value = step.get(field.name());
      Place place = node.place().at(field.name());
      if (Shapes.isCondition(field.shape())) {
        boolean loopTest = field.shape() == Plain.LOOP_CONDITION;
        expressions.condition(value, place, new Site(node, loopTest, false));
      } else {
        boolean secrets = kind.callsOut() && !WITHOUT_SECRETS.contains(field.name());
        expressions.value(value, place, new Site(node, false, secrets));
      }
    }
  }

  private void checkRules(ObjectNode given, StepKind kind, Outline.Node node) {
    Place place = node.place();
    String typeName = given.path("type").asText();
    if (kind.needsLoop() && node.blocksAround(BlockRole.LOOP_BODY) == 0) {
      problems.add(place.at("type"), Texts.quote(typeName) + " works only inside a loop");
    }
    ObjectNode known = Json.object();
    given.forEachEntry(
        (key, value) -> known.set(key, isKnown(key, value, kind) ? value : known.missingNode()));
    FieldsUnderCheck.Findings findings =
        (key, message, overLimit) -> {
          if (key.isEmpty()) {
            problems.add(place, message);
          } else if (!problems.anyAt(place.at(key))) {
            problems.add(place.at(key), message);
          }
        };
    new FieldsUnderCheck(typeName, known, limits, findings).checkAs(kind);
  }

  /** Blocks are known as written, so that a rule can look at their names and sizes. */
  private static boolean isKnown(String key, JsonNode value, StepKind kind) {
    for (Field field : kind.type().fields()) {
      if (field.name().equals(key) && Shapes.isCondition(field.shape())) {
        return false;
      }
      if (field.name().equals(key) && Shapes.holdsSteps(field.shape())) {
        return field.shape() instanceof Shape.Block ? value.isArray() : value.isObject();
      }
    }
    return ShapeCheck.isSettled(value);
  }
}
