package dev.fermata.expression;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Durations;
import dev.fermata.value.Texts;
import dev.fermata.value.Timestamps;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions over timestamps, which are strings. */
final class TimeFunctions {
  private static final int OPERATIONS_PER_CALL = 200;
  private static final int LONGEST_PATTERN = 200;
  private static final Pattern CLOCK_TIME =
      Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?");

  private TimeFunctions() {}

  static JsonNode now(Arguments in) {
    return timestamp(in.scope().now(), in);
  }

  static JsonNode addTime(Arguments in) {
    Durations.Span span = Durations.parseSigned(in.get(1));
    return timestamp(time(in).plusDays(span.days()).plus(span.time()).toInstant(), in);
  }

  static JsonNode atTime(Arguments in) {
    Matcher clock = CLOCK_TIME.matcher(in.string(1));
    if (!clock.matches()) {
      throw new BadValueException(
          Texts.quote(in.string(1)) + " is not a time of day; write one such as \"09:00\"");
    }
    String seconds = clock.group(3);
    LocalTime local =
        LocalTime.of(
            Integer.parseInt(clock.group(1)),
            Integer.parseInt(clock.group(2)),
            seconds == null ? 0 : Integer.parseInt(seconds));
    ZonedDateTime time = time(in);
    return timestamp(time.toLocalDate().atTime(local).atZone(time.getZone()).toInstant(), in);
  }

  static JsonNode formatTime(Arguments in) {
    ZonedDateTime time = time(in);
    String pattern = in.string(1);
    if (pattern.length() > LONGEST_PATTERN) {
      throw Budget.exceeded(LONGEST_PATTERN + " characters in a time pattern");
    }
    String text;
    try {
      text = DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
    } catch (RuntimeException e) {
      // Besides its declared exceptions, java.time throws others at odd uses of padding.
      throw new BadValueException(
          Texts.quote(pattern)
              + " is not a time pattern; write one such as \"yyyy-MM-dd HH:mm\","
              + " with plain words in single quotes");
    }
    return in.result(text);
  }

  /** The first argument in the zone of the third, which also places a time that has no offset. */
  private static ZonedDateTime time(Arguments in) {
    in.budget().operations(OPERATIONS_PER_CALL);
    ZoneId zone = in.has(2) ? Timestamps.zone(in.string(2)) : null;
    return Timestamps.parse(in.string(0), zone).atZone(zone == null ? ZoneId.of("UTC") : zone);
  }

  private static JsonNode timestamp(Instant instant, Arguments in) {
    if (!Timestamps.inRange(instant)) {
      throw ExpressionException.error("the time falls outside the years 0001 to 9999");
    }
    return in.result(Timestamps.format(instant));
  }
}
