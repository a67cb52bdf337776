package dev.fermata.connector.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Texts;
import jakarta.mail.internet.MimeUtility;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.james.mime4j.codec.EncoderUtil;

/** Turns users' text into header values: one line of ASCII each, which reads back as that text. */
final class Headers {
  /** With a header's name, this stays within the 998 characters that SMTP allows a line. */
  private static final int LONGEST_VALUE = 900;

  private static final int LONGEST_DISPLAY_NAME = 200;

  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final Pattern PRINTABLE_ASCII = Pattern.compile("[ -~]*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,75}");
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)from|sender|reply-to|to|cc|bcc|subject|date|message-id|return-path|mime-version"
              + "|content-(type|transfer-encoding|length)|resent-.*");

  private Headers() {}

  static boolean hasBreak(String text) {
    return BREAKS.matcher(text).find();
  }

  static String subject(String text) {
    String line = oneLine(text, LONGEST_VALUE);
    return standsForItself(line) ? line : encode(line, "Subject: ".length());
  }

  static String displayName(String text) {
    String line = oneLine(text, LONGEST_DISPLAY_NAME);
    if (line.isEmpty()) {
      return line;
    }
    return standsForItself(line) ? MimeUtility.quote(line, "()<>@,;:\\\".[]") : encode(line, 0);
  }

  /** The step's {@code headers}. */
  static Map<String, String> extra(JsonNode headers) {
    var values = new LinkedHashMap<String, String>();
    headers.forEachEntry(
        (name, value) -> {
          checkName(name);
          if (!value.isNull()) {
            values.put(name, extraValue(name, value.asText()));
          }
        });
    return values;
  }

  private static void checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadValueException(
          Texts.quote(name) + " is not a header name; use letters, digits and hyphens");
    }
    if (RESERVED.matcher(name).matches()) {
      throw new BadValueException(name + " follows from the step's other keys; remove it");
    }
  }

  private static String extraValue(String name, String value) {
    if (hasBreak(value)) {
      throw new BadValueException(name + " holds a line break or another control character");
    }
    if (value.length() > LONGEST_VALUE) {
      throw new BadValueException(name + " is longer than " + LONGEST_VALUE + " characters");
    }
    return PRINTABLE_ASCII.matcher(value).matches() ? value : encode(value, 0);
  }

  private static String oneLine(String text, int longest) {
    return Texts.shorten(BREAKS.matcher(text).replaceAll(" ").strip(), longest);
  }

  /** A reader would decode text that only looks like an encoded word. */
  private static boolean standsForItself(String line) {
    return PRINTABLE_ASCII.matcher(line).matches() && !line.contains("=?");
  }

  /** RFC 2047. Jakarta Mail's own encoder cannot be made to encode ASCII. */
  private static String encode(String line, int used) {
    return EncoderUtil.encodeEncodedWord(
        line, EncoderUtil.Usage.WORD_ENTITY, used, UTF_8, EncoderUtil.Encoding.B);
  }
}
