package dev.fermata.web.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fermata.value.Json;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Query strings and URL-encoded forms. Any text gives a result and loses nothing: a stray {@code %}
 * stays, and escapes that are not valid in the charset are read as Latin-1.
 */
public final class Parameters {
  private Parameters() {}

  /** Names to strings; a repeated name gives a list, and one without {@code =} an empty string. */
  public static ObjectNode parse(@Nullable String rawQuery) {
    return rawQuery == null ? Json.object() : parse(rawQuery, UTF_8);
  }

  static ObjectNode parse(String encoded, Charset charset) {
    ObjectNode parameters = Json.object();
    for (var pairs = new StringTokenizer(encoded, "&"); pairs.hasMoreTokens(); ) {
      String[] pair = pairs.nextToken().replace('+', ' ').split("=", 2);
      String value = pair.length == 1 ? "" : unescape(pair[1], charset);
      add(parameters, unescape(pair[0], charset), TextNode.valueOf(value));
    }
    return parameters;
  }

  /** The value must not be a list itself. */
  static void add(ObjectNode parameters, String name, JsonNode value) {
    JsonNode earlier = parameters.get(name);
    if (earlier == null) {
      parameters.set(name, value);
    } else if (earlier instanceof ArrayNode list) {
      list.add(value);
    } else {
      parameters.putArray(name).add(earlier).add(value);
    }
  }

  static String unescape(String text, Charset charset) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    var plain = new StringBuilder();
    var run = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at);
      if (isEscape(text, at)) {
        run.write(HexFormat.fromHexDigits(text, at + 1, at + 3));
        at += 3;
      } else if (next < 0x80) {
        // In Shift_JIS and its like, a plain letter may be the second byte of a character.
        run.write(next);
        at++;
      } else {
        plain.append(drain(run, charset)).append(next);
        at++;
      }
    }
    return plain.append(drain(run, charset)).toString();
  }

  private static boolean isEscape(String text, int at) {
    return text.charAt(at) == '%'
        && at + 2 < text.length()
        && HexFormat.isHexDigit(text.charAt(at + 1))
        && HexFormat.isHexDigit(text.charAt(at + 2));
  }

  private static String drain(ByteArrayOutputStream run, Charset charset) {
    byte[] bytes = run.toByteArray();
    run.reset();
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }
}
