package dev.fermata.expression;

import dev.fermata.value.Texts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One whole expression: its text as written, its tree, and the paths that it reads. */
record Expression(String source, Syntax syntax, List<Reference> references) {
  private static final int LONGEST_SHOWN = 120;

  static Expression of(String source, Syntax syntax) {
    var references = new LinkedHashSet<Reference>();
    collect(syntax, references);
    return new Expression(source, syntax, List.copyOf(references));
  }

  /** Source text cut to a length that suits a message. */
  static String shown(String source) {
    return Texts.shorten(source, LONGEST_SHOWN);
  }

  boolean names(String root) {
    return references.stream().anyMatch(reference -> reference.root().equals(root));
  }

  private static void collect(Syntax syntax, Set<Reference> references) {
    if (syntax instanceof Syntax.Path path) {
      references.add(path.reference());
    }
    for (Syntax child : syntax.children()) {
      collect(child, references);
    }
  }
}
