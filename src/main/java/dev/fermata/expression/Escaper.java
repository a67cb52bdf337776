package dev.fermata.expression;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fermata.value.Json;
import java.net.URLEncoder;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns values into text, and makes them safe for their place, for one rendering. */
final class Escaper {
  private final Escaping escaping;
  private final Budget budget;

  /**
   * The final form of each value that {@code raw()} had a part in. Its keys are nodes made for the
   * purpose, so the same data read elsewhere in the template is still escaped.
   */
  private final IdentityHashMap<JsonNode, JsonNode> settled = new IdentityHashMap<>(1);

  Escaper(Escaping escaping, Budget budget) {
    this.escaping = escaping;
    this.budget = budget;
  }

  /** The value as it reads in text: a string as it is, anything else as JSON. */
  static String text(JsonNode value, Budget budget) {
    if (value.isContainerNode()) {
      budget.written(value);
      return Json.write(value);
    }
    String text = value.isNumber() ? Numbers.text(value) : value.asText();
    budget.bytes(text.length());
    return text;
  }

  /** Leaves only the characters that are unreserved in every part of a URL. */
  static String percentEncode(String text, Budget budget) {
    budget.scan(text);
    budget.bytes(text.chars().mapToLong(c -> c > 127 ? 6 : isUnreserved(c) ? 0 : 2).sum());
    return URLEncoder.encode(text, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }

  /** An equal value that will not be escaped. */
  JsonNode raw(JsonNode value) {
    if (escaping == Escaping.NONE || escaping == Escaping.HEADER) {
      return value;
    }
    budget.items(1 + value.size());
    JsonNode copy;
    if (value instanceof ArrayNode list) {
      copy = Json.array().addAll(list);
    } else if (value instanceof ObjectNode object) {
      copy = Json.object().setAll(object);
    } else if (value.isTextual()) {
      copy = new TextNode(value.textValue());
    } else {
      return value;
    }
    settled.put(copy, copy);
    return copy;
  }

  /** The parts as one string, in which the raw ones stay raw and only the others are escaped. */
  JsonNode concatenate(List<JsonNode> parts) {
    var joined =
        new TextNode(parts.stream().map(part -> text(part, budget)).collect(Collectors.joining()));
    if (parts.stream().anyMatch(settled::containsKey)) {
      String escaped = parts.stream().map(this::pasted).collect(Collectors.joining());
      settled.put(joined, TextNode.valueOf(escaped));
    }
    return joined;
  }

  /** The value as escaped text. */
  String pasted(JsonNode value) {
    JsonNode form = settled.get(value);
    return form == null ? escape(text(value, budget)) : text(form, budget);
  }

  /** The value with its type kept and every string in it escaped. */
  JsonNode whole(JsonNode value) {
    // Paying first also bounds the walk below, however often the value repeats a part.
    budget.written(value);
    return escaping == Escaping.NONE || escaping == Escaping.URL ? value : escapeStrings(value);
  }

  private JsonNode escapeStrings(JsonNode value) {
    JsonNode form = settled.get(value);
    if (form != null) {
      return form;
    }
    budget.items(value.size());
    if (value.isArray()) {
      ArrayNode list = Json.array();
      value.forEach(item -> list.add(escapeStrings(item)));
      return list;
    }
    if (value.isObject()) {
      ObjectNode object = Json.object();
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        String key = escaping == Escaping.HEADER ? oneLine(member.getKey()) : member.getKey();
        object.set(key, escapeStrings(member.getValue()));
      }
      return object;
    }
    return value.isTextual() ? TextNode.valueOf(escape(value.textValue())) : value;
  }

  private String escape(String text) {
    return switch (escaping) {
      case NONE -> text;
      case URL -> percentEncode(text, budget);
      case HTML, SLACK -> withEntities(text);
      case HEADER -> oneLine(text);
    };
  }

  private String withEntities(String text) {
    var escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      String entity = entity(text.charAt(i));
      if (entity == null) {
        escaped.append(text.charAt(i));
      } else {
        budget.bytes(entity.length() - 1);
        escaped.append(entity);
      }
    }
    return escaped.toString();
  }

  private @Nullable String entity(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> escaping == Escaping.HTML ? "&quot;" : null;
      case '\'' -> escaping == Escaping.HTML ? "&#39;" : null;
      default -> null;
    };
  }

  private static String oneLine(String text) {
    if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
      throw ExpressionException.error(
          "a header cannot hold a line break; use trim() or urlEncode() on the value");
    }
    return text;
  }

  private static boolean isUnreserved(int ascii) {
    return Character.isLetterOrDigit(ascii) || "-._~".indexOf(ascii) >= 0;
  }
}
