package dev.fermata.expression;

import java.util.List;

/**
 * What a path reads, as far as its text tells: {@code steps.a.output[0].id} has the root {@code
 * steps} and the path {@code [a, output]}. The path stops at the first index or computed key.
 */
public record Reference(String root, List<String> path) {
  public Reference {
    path = List.copyOf(path);
  }
}
