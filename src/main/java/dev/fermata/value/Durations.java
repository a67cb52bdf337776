package dev.fermata.value;

import java.time.Duration;
import java.util.StringJoiner;

/** Durations as workflows write them. */
public final class Durations {
  private Durations() {}

  /** The duration in words: "14 days", "1 hour 30 minutes". */
  public static String describe(Duration duration) {
    var words = new StringJoiner(" ").setEmptyValue("0 seconds");
    add(words, duration.toDaysPart(), "day");
    add(words, duration.toHoursPart(), "hour");
    add(words, duration.toMinutesPart(), "minute");
    add(words, duration.toSecondsPart(), "second");
    add(words, duration.toMillisPart(), "millisecond");
    return words.toString();
  }

  private static void add(StringJoiner words, long amount, String unit) {
    if (amount != 0) {
      words.add(amount + " " + unit + (amount == 1 ? "" : "s"));
    }
  }
}
