package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.expression.Condition;
import dev.fermata.expression.Scope;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.value.Limits;
import dev.fermata.value.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Definition}. Immutable. */
public final class Step {
  private final JsonNode source;
  private final String name;
  private final StepKind kind;
  private final List<Integer> after;
  private final @Nullable Condition when;
  private final Map<String, Block> blocks;
  private final StepRenderer renderer;

  private Step(JsonNode source, List<Integer> after, Catalogue catalogue, Limits limits) {
    this.source = source;
    this.name = Scalars.text(source.path("name"));
    this.kind = kindOf(source, catalogue);
    this.after = after;
    this.when = source.hasNonNull("if") ? Condition.of(source.get("if")) : null;
    this.blocks = blocksOf(source, kind, catalogue, limits);
    this.renderer = new StepRenderer(source, kind, limits);
  }

  static Block block(JsonNode list, Catalogue catalogue, Limits limits) {
    List<String> names = list.valueStream().map(step -> Scalars.text(step.path("name"))).toList();
    var steps = new ArrayList<Step>();
    for (JsonNode step : list) {
      List<Integer> after = steps.isEmpty() ? List.of() : List.of(steps.size() - 1);
      if (step.hasNonNull("after")) {
        after =
            step.get("after")
                .valueStream()
                .map(Scalars::text)
                .distinct()
                .map(names::indexOf)
                .toList();
      }
      steps.add(new Step(step, after, catalogue, limits));
    }
    return new Block(steps);
  }

  private static StepKind kindOf(JsonNode source, Catalogue catalogue) {
    String typeName = source.path("type").asText();
    StepKind kind = catalogue.find(typeName);
    if (kind == null) {
      throw new IllegalStateException("this server has no step type " + Texts.quote(typeName));
    }
    return kind;
  }

  private static Map<String, Block> blocksOf(
      JsonNode source, StepKind kind, Catalogue catalogue, Limits limits) {
    var blocks = new LinkedHashMap<String, Block>();
    for (Field field : kind.type().fields()) {
      JsonNode value = source.path(field.name());
      if (field.shape() instanceof Shape.Block && value.isArray()) {
        blocks.put(field.name(), block(value, catalogue, limits));
      } else if (field.shape() instanceof Shape.NamedBlocks) {
        value.forEachEntry(
            (name, list) -> blocks.put(field.name() + "/" + name, block(list, catalogue, limits)));
      }
    }
    return Collections.unmodifiableMap(blocks);
  }

  public String name() {
    return name;
  }

  /** Its {@code type} as written, which may be an alias. */
  public String typeName() {
    return source.path("type").asText();
  }

  public StepKind kind() {
    return kind;
  }

  /** The positions, in its block, of the siblings that it waits for. */
  public List<Integer> after() {
    return after;
  }

  /** Whether the author gave this key. A null counts only in a field that takes any value. */
  public boolean has(String key) {
    return source.hasNonNull(key) || renderer.renders(key);
  }

  /** Its {@code if}. */
  public @Nullable Condition when() {
    return when;
  }

  public @Nullable Condition condition(String field) {
    return renderer.condition(field);
  }

  /**
   * The blocks that it gives, in the order that its type declares them: "then" for a block,
   * "branches/replied" for one of several named blocks.
   */
  public Map<String, Block> blocks() {
    return blocks;
  }

  /**
   * Its {@code retry}, with the defaults filled in.
   *
   * @throws StepException if an expression in it fails, or gives a value that is refused
   */
  public @Nullable Retry retry(Scope scope) {
    return renderer.retry(scope);
  }

  /**
   * Evaluates its fields and checks the result.
   *
   * @throws StepException whose message begins with the field at fault
   */
  public Rendered render(Scope scope, Limits limits) {
    return renderer.render(scope, limits);
  }

  /**
   * Fills in the secrets.
   *
   * @param secrets gives a secret's value, or null if there is none of that name
   * @throws StepException which shows nothing of any secret's value
   */
  public Unsealed unseal(Rendered rendered, Function<String, @Nullable String> secrets) {
    return renderer.unseal(rendered, secrets);
  }

  @Override
  public String toString() {
    return name;
  }
}
