package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.expression.Template;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import dev.fermata.value.Texts;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One revision of a workflow, ready to run. Immutable. */
public final class Definition {
  private final JsonNode source;
  private final OwnLimits own;
  private final Limits limits;
  private final Block steps;
  private final @Nullable Block onError;
  private final @Nullable Template key;
  private final @Nullable Template output;
  private final Map<String, Step> byName = new HashMap<>();

  Definition(JsonNode source, Catalogue catalogue, Limits server) {
    this.source = source;
    this.own = OwnLimits.load(source.path("limits"));
    this.limits = server.with(own.values());
    this.steps = Step.block(source.path("steps"), catalogue, limits);
    this.onError =
        source.hasNonNull("onError") ? Step.block(source.get("onError"), catalogue, limits) : null;
    this.key = source.hasNonNull("key") ? keyTemplate(Scalars.text(source.get("key"))) : null;
    this.output = source.has("output") ? Template.of(source.get("output")) : null;
    index(steps);
    if (onError != null) {
      index(onError);
    }
  }

  /** A key is always an expression, so its braces may be left out. */
  static Template keyTemplate(String text) {
    return Template.parse(Template.holdsExpression(text) ? text : "{{" + text + "}}");
  }

  private void index(Block block) {
    for (Step step : block.steps()) {
      byName.put(step.name(), step);
      step.blocks().values().forEach(this::index);
    }
  }

  public String name() {
    return Scalars.text(source.path("name"));
  }

  /** The document as JSON, to store and to show. */
  public JsonNode source() {
    return source;
  }

  public Block steps() {
    return steps;
  }

  public @Nullable Block onError() {
    return onError;
  }

  public @Nullable Template key() {
    return key;
  }

  public OnDuplicate onDuplicate() {
    return OnDuplicate.valueOf(source.path("onDuplicate").asText("allow").toUpperCase(Locale.ROOT));
  }

  public @Nullable Template output() {
    return output;
  }

  /** The server's limits with this workflow's changes. */
  public Limits limits() {
    return limits;
  }

  /** The changes alone, as written; a ceiling may have been lowered since. */
  public Map<Limit, Long> ownLimits() {
    return own.values();
  }

  public @Nullable Rate rate() {
    return own.rate();
  }

  /**
   * The step of that name, however deep it lies.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Step step(String name) {
    Step step = byName.get(name);
    if (step == null) {
      throw new IllegalArgumentException(name() + " has no step named " + Texts.quote(name));
    }
    return step;
  }

  /** Whether {@link #step} would find it. */
  public boolean hasStep(String name) {
    return byName.containsKey(name);
  }
}
