package dev.fermata.web.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a link's query string asks its reader to confirm.
 *
 * @param action the words for the button, if a short {@code action} is the only parameter
 * @param parameters otherwise all of them, so that nothing is confirmed unseen
 */
public record Choice(@Nullable String action, List<Parameter> parameters) {
  private static final Pattern FEW_WORDS = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N} _-]{0,39}");

  /** One name and value of the query string. */
  public record Parameter(String name, String value) {}

  static Choice of(ObjectNode query) {
    String action = query.path("action").textValue();
    if (query.size() == 1 && action != null && FEW_WORDS.matcher(action).matches()) {
      return new Choice(asLabel(action), List.of());
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Map.Entry<String, JsonNode> parameter : query.properties()) {
      JsonNode given = parameter.getValue();
      for (JsonNode value : given.isArray() ? given : List.of(given)) {
        parameters.add(new Parameter(parameter.getKey(), value.asText()));
      }
    }
    return new Choice(null, List.copyOf(parameters));
  }

  public String button() {
    return Objects.requireNonNullElse(action, "Confirm");
  }

  /** {@code request_changes} becomes "Request changes". */
  private static String asLabel(String action) {
    int first = action.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + action.substring(Character.charCount(first)).replace('_', ' ');
  }
}
