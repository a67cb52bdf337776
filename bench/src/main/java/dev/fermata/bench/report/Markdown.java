package dev.fermata.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as tables. */
public final class Markdown {
  private Markdown() {}

  /** One workload's figures and targets. */
  public static String section(String title, Results workload, List<Target> targets) {
    List<Result> results = workload.results();
    var text = new StringBuilder("## " + title + "\n\n");
    List<List<String>> figures =
        results.stream()
            .flatMap(result -> result.figures().stream())
            .map(Figure::name)
            .distinct()
            .map(
                name ->
                    row(
                        name,
                        results,
                        result -> result.figure(name).map(Figure::spread).orElse("")))
            .toList();
    text.append(
        table(row("Median (min to max)", results, result -> result.engine().label()), figures));
    text.append(
        table(
            List.of("Target", "Bound", "Measured", "Verdict"),
            targets.stream().map(Target::cells).toList()));
    var notes = new ArrayList<String>();
    for (Result result : results) {
      String engine = "- " + result.engine().label();
      if (result.failure() != null) {
        notes.add(
            engine
                + " **failed**: "
                + result.failure().lines().limit(3).collect(Collectors.joining(" ")));
      }
      if (result.scale() != 1) {
        notes.add(engine + " ran at scale " + result.scale() + "; the targets are for scale 1.");
      }
      result.notes().forEach(note -> notes.add(engine + ": " + note));
    }
    return text + (notes.isEmpty() ? "" : String.join("\n", notes) + "\n\n");
  }

  /** When, how and where each result was measured. */
  public static String runs(List<Result> results) {
    List<String> machines = results.stream().map(Result::machine).distinct().toList();
    List<List<String>> rows =
        results.stream()
            .sorted(Comparator.comparing(Result::at))
            .map(
                result ->
                    List.of(
                        result.at(),
                        result.workload(),
                        result.engine().label(),
                        result.commit(),
                        result.options(),
                        Integer.toString(machines.indexOf(result.machine()) + 1)))
            .toList();
    return "## Runs\n\n"
        + table(List.of("Began", "Workload", "Engine", "Commit", "Options", "Machine"), rows)
        + IntStream.range(0, machines.size())
            .mapToObj(i -> (i + 1) + ". " + machines.get(i) + "\n")
            .collect(Collectors.joining());
  }

  private static List<String> row(
      String first, List<Result> results, Function<Result, String> cell) {
    return Stream.concat(Stream.of(first), results.stream().map(cell)).toList();
  }

  /** Padded, so that it reads well on a console too. */
  private static String table(List<String> head, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    var lines = new ArrayList<>(rows);
    lines.addAll(0, List.of(head, Collections.nCopies(head.size(), "---")));
    var text = new StringBuilder();
    for (List<String> line : lines) {
      for (int column = 0; column < head.size(); column++) {
        String cell = line.get(column);
        text.append("| ").append(cell).append(" ".repeat(width(lines, column) - cell.length() + 1));
      }
      text.append("|\n");
    }
    return text + "\n";
  }

  private static int width(List<List<String>> lines, int column) {
    return lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
  }
}
