package dev.fermata.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A fenced block in a page of the manual, with the table directly under it.
 *
 * @param rows each row's cells by their headings, without backticks around them
 */
record Example(String place, String text, List<Map<String, String>> rows) {
  private static final Pattern BLOCK =
      Pattern.compile("(?m)^```(\\w+)\\n((?s:.*?))^```$\\n*((?:\\|.*\\n)*)");

  static List<Example> in(String page, String language) throws IOException {
    String markdown = Files.readString(Path.of("docs", page));
    return BLOCK
        .matcher(markdown)
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(
            block ->
                new Example(
                    page + ":" + markdown.substring(0, block.start(2)).lines().count(),
                    block.group(2),
                    rows(block.group(3).lines().toList())))
        .toList();
  }

  private static List<Map<String, String>> rows(List<String> table) {
    var rows = new ArrayList<Map<String, String>>();
    for (int line = 2; line < table.size(); line++) {
      List<String> headings = cells(table.get(0));
      List<String> cells = cells(table.get(line));
      var row = new LinkedHashMap<String, String>();
      for (int column = 0; column < headings.size(); column++) {
        row.put(headings.get(column), cells.get(column));
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.substring(1, line.length() - 1).split("\\|", -1))
        .map(cell -> cell.strip().replaceAll("^`|`$", ""))
        .toList();
  }

  @Override
  public String toString() {
    return place;
  }
}
