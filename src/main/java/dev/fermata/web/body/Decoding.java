package dev.fermata.web.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.connector.MediaType;
import dev.fermata.value.BadValueException;
import dev.fermata.value.JsonInput;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import dev.fermata.value.Texts;
import dev.fermata.value.TooDeepException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** From bytes to text and from text to JSON, with each failure as a {@link BadBodyException}. */
final class Decoding {
  private Decoding() {}

  static @Nullable Charset charset(MediaType type) {
    try {
      return type.charset();
    } catch (BadValueException e) {
      throw BadBodyException.unsupported(e.getMessage());
    }
  }

  static String text(byte[] bytes, @Nullable Charset charset) {
    try {
      return Texts.decode(bytes, charset);
    } catch (BadValueException e) {
      throw BadBodyException.malformed(e.getMessage());
    }
  }

  /** The bytes as text, or null if they are something else. */
  static @Nullable String textIfValid(byte[] bytes, @Nullable Charset charset) {
    try {
      return Texts.decode(bytes, charset);
    } catch (BadValueException e) {
      return null;
    }
  }

  static JsonNode json(String text, Limits limits) {
    try {
      return parse(text, limits);
    } catch (BadValueException e) {
      throw BadBodyException.malformed(e.getMessage());
    }
  }

  /** The text as JSON, or null if it is something else. JSON that is too deep still fails. */
  static @Nullable JsonNode jsonIfValid(String text, Limits limits) {
    try {
      return parse(text, limits);
    } catch (BadValueException e) {
      return null;
    }
  }

  private static JsonNode parse(String text, Limits limits) {
    try {
      return JsonInput.parse(text, Math.toIntExact(limits.get(Limit.MAX_JSON_DEPTH)));
    } catch (TooDeepException e) {
      throw BadBodyException.tooDeep(limits);
    }
  }
}
