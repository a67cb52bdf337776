package dev.fermata.bench.report;

import dev.fermata.bench.load.Samples;
import java.util.List;
import java.util.Locale;

/** One quantity, with a value for each round. */
public record Figure(String name, List<Double> values) {
  public Samples samples() {
    return Samples.of(values);
  }

  /** The median, then the range. */
  String spread() {
    Samples samples = samples();
    String median = format(samples.median());
    return samples.min() == samples.max()
        ? median
        : median + " (" + format(samples.min()) + " to " + format(samples.max()) + ")";
  }

  /** Three significant digits, or all that a whole number has. */
  public static String format(double value) {
    double size = Math.abs(value);
    return String.format(
        Locale.ROOT,
        size >= 100 || value == Math.rint(value) ? "%,.0f" : size >= 10 ? "%.1f" : "%.2f",
        value);
  }
}
