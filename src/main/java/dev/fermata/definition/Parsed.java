package dev.fermata.definition;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A value with the lines that it and its parts were written on. An alias shares its anchor's parts.
 *
 * @param line for a member of an object, that of its key
 * @param depth as {@link dev.fermata.value.Json#depth}, which would walk every alias anew
 */
record Parsed(JsonNode value, int line, int depth, List<Parsed> parts) {

  static Parsed scalar(JsonNode value, int line) {
    return new Parsed(value, line, 0, List.of());
  }

  Parsed onLine(int other) {
    return other == line ? this : new Parsed(value, other, depth, parts);
  }
}
