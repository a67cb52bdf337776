package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.expression.Condition;
import dev.fermata.expression.Escaping;
import dev.fermata.expression.ExpressionException;
import dev.fermata.expression.Scope;
import dev.fermata.expression.Template;
import dev.fermata.spi.Field;
import dev.fermata.spi.StepException;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates one step's fields, and holds the result to the step's declaration. Immutable. */
final class StepRenderer {
  static final String INVALID_VALUE = "invalid_value";
  static final String LIMIT_EXCEEDED = "limit_exceeded";

  /** Lets a step pass on the largest output there can be, with a few fields beside it. */
  private static final int SPARE_BYTES = 64 * 1024;

  /** Lets a step wrap the deepest value there can be. */
  private static final int SPARE_LEVELS = 8;

  private static final Place RETRY = Place.ROOT.at("retry");

  private final JsonNode source;
  private final StepKind kind;
  private final Limits workflowLimits;
  private final List<Field> valueFields = new ArrayList<>();
  private final Map<String, FieldTemplate> templates = new LinkedHashMap<>();
  private final Map<String, Condition> conditions = new LinkedHashMap<>();
  private final SecretFields secretFields;
  private final @Nullable Template retry;

  StepRenderer(JsonNode source, StepKind kind, Limits workflowLimits) {
    this.source = source;
    this.kind = kind;
    this.workflowLimits = workflowLimits;
    for (Field field : kind.type().fields()) {
      if (Shapes.holdsSteps(field.shape())) {
        continue;
      }
      valueFields.add(field);
      JsonNode value = source.get(field.name());
      if (!ShapeCheck.isGiven(value, field.shape())) {
        continue;
      }
      if (Shapes.isCondition(field.shape())) {
        conditions.put(field.name(), Condition.of(value));
      } else {
        templates.put(field.name(), FieldTemplate.of(value, field.shape()));
      }
    }
    this.secretFields = new SecretFields(source, templates);
    this.retry = source.hasNonNull("retry") ? Template.of(source.get("retry")) : null;
  }

  boolean renders(String field) {
    return templates.containsKey(field);
  }

  @Nullable Condition condition(String field) {
    return conditions.get(field);
  }

  @Nullable Retry retry(Scope scope) {
    if (retry == null) {
      return null;
    }
    JsonNode value = evaluated("retry", () -> retry.render(scope, Escaping.NONE));
    if (value.isNull()) {
      return null;
    }
    JsonNode checked =
        ShapeCheck.ofRendered(failWith(INVALID_VALUE)).value(value, Retry.SHAPE, RETRY);
    if (!retry.isLiteral()) {
      Retry.checkPauses(checked, workflowLimits, RETRY, failWith(LIMIT_EXCEEDED));
    }
    return Retry.of(checked);
  }

  Rendered render(Scope scope, Limits limits) {
    ObjectNode values = Json.object();
    ObjectNode withheld = Json.object();
    long room = room(limits);
    for (Map.Entry<String, FieldTemplate> entry : templates.entrySet()) {
      String name = entry.getKey();
      boolean secret = secretFields.includes(name);
      FieldTemplate.Evaluation evaluation =
          (template, escaping) ->
              secret
                  ? template.renderExcept(ExpressionCheck.SECRETS, scope, escaping)
                  : template.render(scope, escaping);
      JsonNode value = evaluated(name, () -> entry.getValue().render(evaluation));
      room -= measure(name, value, room, limits);
      values.set(name, secret ? MissingNode.getInstance() : value);
      if (secret) {
        withheld.set(name, value);
      }
    }
    conditions.forEach((name, condition) -> values.put(name, condition.source()));
    ObjectNode input = checked(values, limits, (place, message) -> place.says(message));
    return new Rendered(input.setAll(withheld), seal(scope, limits));
  }

  private @Nullable JsonNode seal(Scope scope, Limits limits) {
    if (secretFields.names().isEmpty()) {
      return null;
    }
    String names = String.join(", ", secretFields.names());
    JsonNode sealed = evaluated(names, () -> secretFields.freeze(scope));
    if (Json.size(sealed, room(limits)) > room(limits)) {
      throw StepException.permanent(
          LIMIT_EXCEEDED,
          names + ": the data read beside a secret is " + limits.over(Limit.MAX_OUTPUT_SIZE));
    }
    return sealed;
  }

  Unsealed unseal(Rendered rendered, Function<String, @Nullable String> secrets) {
    JsonNode sealed = rendered.sealed();
    if (sealed == null) {
      return new Unsealed(rendered.input(), List.of());
    }
    Unsealed filled = secretFields.fill(sealed, secrets);
    ObjectNode values = Json.object().setAll(rendered.input());
    values.setAll(filled.config());
    ObjectNode config = checked(values, workflowLimits, this::withoutValues);
    return new Unsealed(config, filled.sensitive());
  }

  /** A message may quote a value, and a place below a field may be a key taken from a secret. */
  private String withoutValues(Place place, String ignoredMessage) {
    String field = place.path().isEmpty() ? null : place.path().get(0).key();
    return (field != null && renders(field) ? field : String.join(", ", secretFields.names()))
        + ": is not valid once the secrets are filled in; check their values, which are not shown";
  }

  private ObjectNode checked(
      ObjectNode values, Limits limits, BiFunction<Place, String, String> wording) {
    BiConsumer<Place, String> invalid =
        (place, message) -> {
          throw StepException.permanent(INVALID_VALUE, wording.apply(place, message));
        };
    ObjectNode input = ShapeCheck.ofRendered(invalid).keys(values, valueFields, Place.ROOT);
    ObjectNode all = Json.object().setAll(input);
    source.forEachEntry(
        (key, value) -> {
          if (!value.isNull() && !values.has(key)) {
            all.set(key, value);
          }
        });
    FieldsUnderCheck.Findings findings =
        (key, message, overLimit) -> {
          throw StepException.permanent(
              overLimit ? LIMIT_EXCEEDED : INVALID_VALUE,
              wording.apply(key.isEmpty() ? Place.ROOT : Place.ROOT.at(key), message));
        };
    new FieldsUnderCheck(source.path("type").asText(), all, limits, findings).checkAs(kind);
    return input;
  }

  private static long room(Limits limits) {
    return limits.get(Limit.MAX_OUTPUT_SIZE) + SPARE_BYTES;
  }

  /** Size comes first: it alone is cheap for a value that holds one part many times over. */
  private static long measure(String name, JsonNode value, long room, Limits limits) {
    long size = Json.size(value, room);
    if (size > room) {
      throw StepException.permanent(
          LIMIT_EXCEEDED, name + ": the step's input is " + limits.over(Limit.MAX_OUTPUT_SIZE));
    }
    if (1 + Json.depth(value) > limits.get(Limit.MAX_JSON_DEPTH) + SPARE_LEVELS) {
      throw StepException.permanent(
          LIMIT_EXCEEDED, name + ": the nesting is " + limits.over(Limit.MAX_JSON_DEPTH));
    }
    return size;
  }

  private static JsonNode evaluated(String name, Supplier<JsonNode> evaluation) {
    try {
      return evaluation.get();
    } catch (ExpressionException e) {
      throw StepException.permanent(e.code(), name + ": " + e.getMessage()).causedBy(e);
    }
  }

  private static BiConsumer<Place, String> failWith(String code) {
    return (place, message) -> {
      throw StepException.permanent(code, place.says(message));
    };
  }
}
