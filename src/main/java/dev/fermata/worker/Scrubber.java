package dev.fermata.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fermata.interpreter.Failure;
import dev.fermata.value.Json;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Takes a call's secrets out of what it gave back. A target may echo one in another case, or
 * escaped for a URL, JSON or HTML, or inside Base64, so those spellings go too.
 */
final class Scrubber {
  private static final String MASK = "[secret]";

  /** A shorter piece of Base64, or run of digits, would match much that is no secret. */
  private static final int SHORTEST_PIECE = 4;

  /** Longest first, so that a secret that holds another goes whole. */
  private final @Nullable Pattern spellings;

  Scrubber(List<String> secrets) {
    String any =
        secrets.stream()
            .flatMap(Scrubber::spellingsOf)
            .filter(spelling -> !spelling.isEmpty())
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    spellings =
        any.isEmpty()
            ? null
            : Pattern.compile(any, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  Failure scrub(Failure failure) {
    JsonNode details = failure.details();
    String trace = failure.stackTrace();
    return new Failure(
        failure.code(),
        scrub(failure.message()),
        failure.step(),
        details == null ? null : scrub(details),
        trace == null ? null : scrub(trace),
        failure.curable(),
        failure.retryAfterMs(),
        failure.deliberate());
  }

  /** The top level's keys are the handler's own, such as {@code status}, and stay as they are. */
  JsonNode scrub(JsonNode output) {
    return spellings == null ? output : scrub(output, false);
  }

  private JsonNode scrub(JsonNode value, boolean keysToo) {
    if (value.isObject()) {
      ObjectNode clean = Json.object();
      value.forEachEntry(
          (key, member) -> clean.set(keysToo ? scrub(key) : key, scrub(member, true)));
      return clean;
    }
    if (value.isArray()) {
      ArrayNode clean = Json.array();
      value.forEach(item -> clean.add(scrub(item, true)));
      return clean;
    }
    String text = value.asText();
    if (!value.isTextual() && !(value.isNumber() && text.length() >= SHORTEST_PIECE)) {
      return value;
    }
    String clean = scrub(text);
    return clean.equals(text) ? value : TextNode.valueOf(clean);
  }

  private String scrub(String text) {
    return spellings == null ? text : spellings.matcher(text).replaceAll(MASK);
  }

  private static Stream<String> spellingsOf(String secret) {
    String form = URLEncoder.encode(secret, UTF_8);
    String url = form.replace("+", "%20");
    String quoted = Json.write(TextNode.valueOf(secret));
    String json = quoted.substring(1, quoted.length() - 1);
    String html = StringEscapeUtils.escapeHtml4(secret);
    return Stream.concat(
        Stream.of(
            secret,
            secret.strip(),
            new String(secret.getBytes(UTF_8), StandardCharsets.ISO_8859_1),
            form,
            url,
            url.replace("*", "%2A").replace("%7E", "~"),
            json,
            json.replace("/", "\\/"),
            html,
            html.replace("'", "&#39;")),
        IntStream.range(0, 3)
            .mapToObj(offset -> base64(secret, offset))
            .filter(piece -> piece.length() >= SHORTEST_PIECE)
            .flatMap(piece -> Stream.of(piece, piece.replace('+', '-').replace('/', '_'))));
  }

  /** The characters that depend on the secret alone when it lies this far into a Base64 group. */
  private static String base64(String secret, int offset) {
    byte[] bytes = ("\0".repeat(offset) + secret).getBytes(UTF_8);
    String encoded = Base64.getEncoder().encodeToString(bytes);
    int first = (offset * 8 + 5) / 6;
    return encoded.substring(first, Math.max(first, bytes.length * 8 / 6));
  }
}
