package dev.fermata.definition;

import dev.fermata.value.Texts;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The step types that a workflow may use. Immutable. */
public final class Catalogue {
  private final List<StepKind> kinds;
  private final Map<String, StepKind> byName = new HashMap<>();

  public Catalogue(Collection<? extends StepKind> kinds) {
    this.kinds = List.copyOf(kinds);
    for (StepKind kind : this.kinds) {
      register(kind.type().name(), kind);
      kind.type().aliases().forEach(alias -> register(alias, kind));
    }
  }

  public @Nullable StepKind find(String nameOrAlias) {
    return byName.get(nameOrAlias);
  }

  public List<StepKind> kinds() {
    return kinds;
  }

  Set<String> names() {
    return byName.keySet();
  }

  private void register(String name, StepKind kind) {
    if (byName.put(name, kind) != null) {
      throw new IllegalArgumentException("two step types are named " + Texts.quote(name));
    }
  }
}
