package dev.fermata.bench.report;

import java.util.List;

/** A bound on a figure. */
public record Target(String name, double value, String bound, boolean met) {
  public static Target atLeast(String name, double value, double least) {
    return new Target(name, value, "at least " + Figure.format(least), value >= least);
  }

  public static Target atMost(String name, double value, double most) {
    return new Target(name, value, "at most " + Figure.format(most), value <= most);
  }

  public static Target under(String name, double value, double limit) {
    return new Target(name, value, "under " + Figure.format(limit), value < limit);
  }

  public static Target over(String name, double value, double limit) {
    return new Target(name, value, "over " + Figure.format(limit), value > limit);
  }

  List<String> cells() {
    return Double.isNaN(value)
        ? List.of(name, bound.endsWith("NaN") ? "" : bound, "", "not measured")
        : List.of(name, bound, Figure.format(value), met ? "met" : "**missed**");
  }
}
