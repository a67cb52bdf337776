package dev.fermata.bench.report;

import dev.fermata.bench.engine.EngineName;
import dev.fermata.bench.load.Samples;
import java.util.List;
import java.util.TreeMap;

/** An SVG of engines side by side: a bar for each median, and a line from min to max. */
public final class Plot {
  private static final int WIDTH = 720;
  private static final int LEFT = 100;
  private static final int LONGEST_BAR = 430;
  private static final int ROW = 26;

  /** One figure of one workload. */
  public record Panel(String title, Results workload, String figure) {}

  private final StringBuilder shapes = new StringBuilder();
  private int top = 8;

  private Plot() {}

  public static String of(List<Panel> panels) {
    var plot = new Plot();
    panels.forEach(plot::draw);
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"
             role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
        <title>Fermata beside other engines: medians, with the range of the rounds</title>
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        %3$s</svg>
        """
        .formatted(WIDTH, plot.top, plot.shapes);
  }

  private void draw(Panel panel) {
    var figures = new TreeMap<EngineName, Figure>();
    for (EngineName engine : EngineName.values()) {
      panel.workload.find(engine, panel.figure).ifPresent(figure -> figures.put(engine, figure));
    }
    if (figures.isEmpty()) {
      return;
    }
    double most =
        figures.values().stream()
            .mapToDouble(figure -> figure.samples().max())
            .reduce(1, Math::max);
    shapes.append(
        "<text x=\"16\" y=\"%s\" font-weight=\"600\">%s</text>\n".formatted(top + 18, panel.title));
    top += ROW + 4;
    figures.forEach((engine, figure) -> drawBar(engine, figure, most));
    top += 14;
  }

  private void drawBar(EngineName engine, Figure figure, double most) {
    Samples samples = figure.samples();
    shapes.append(
        """
        <g transform="translate(%s %s)">
          <text x="-10" y="14" text-anchor="end">%s</text>
          <rect width="%s" height="18" fill="%s"/>
          <path d="M%s 5v8m0 -4H%7$sm0 -4v8" fill="none" stroke="#1f2328"/>
          <text x="%7$s" dx="8" y="14">%8$s</text>
        </g>
        """
            .formatted(
                LEFT,
                top,
                engine.label(),
                length(samples.median(), most),
                engine == EngineName.FERMATA ? "#4c8edb" : "#b6bec7",
                length(samples.min(), most),
                length(samples.max(), most),
                figure.spread()));
    top += ROW;
  }

  private static long length(double value, double most) {
    return Math.max(1, Math.round(value / most * LONGEST_BAR));
  }
}
