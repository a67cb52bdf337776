package dev.fermata.notice;

import dev.fermata.approval.Approval;
import dev.fermata.approval.Decision;
import dev.fermata.approval.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The words that mail, Slack and the pages share, so that they say each thing alike. */
public final class Phrases {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu 'at' HH:mm", Locale.ENGLISH);
  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final int MOST_NAMES = 5;

  private Phrases() {}

  /** Names the zone by its place and offset, as an abbreviation such as IST fits several. */
  public static String moment(Instant at, ZoneId zone) {
    ZonedDateTime time = at.atZone(zone);
    String offset =
        "UTC" + time.getOffset().getId().replaceAll("^Z|:00$", "").replaceFirst("(?<=[+-])0", "");
    String id = zone.getId();
    if (!id.contains("/") || id.startsWith("Etc/")) {
      return MOMENT.format(time) + " " + offset;
    }
    String place = id.substring(id.lastIndexOf('/') + 1).replace('_', ' ');
    return MOMENT.format(time) + " " + place + " time (" + offset + ")";
  }

  public static String timeLeft(Duration left) {
    if (left.toHours() >= 48) {
      return "about " + left.plusHours(12).toDays() + " days left";
    } else if (left.toMinutes() >= 100) {
      return "about " + left.plusMinutes(30).toHours() + " hours left";
    }
    return left.toMinutes() >= 2 ? left.toMinutes() + " minutes left" : "a minute or so left";
  }

  /** What it takes to decide, as whole sentences. */
  public static String quorum(Approval approval) {
    int asked = approval.approvers().size();
    if (asked == 1) {
      return "Your answer decides.";
    } else if (approval.require() == 1) {
      return asked + " approvers were asked, and the first answer decides.";
    }
    String who =
        approval.require() < asked
            ? approval.require() + " of the " + asked
            : asked == 2 ? "Both" : "All " + asked;
    return who + " approvers must approve. One rejection is final.";
  }

  /** Such as "approved by Finance and Legal", for an approval that is decided. */
  public static String verdict(Approval approval, Function<Response, String> name) {
    for (Response response : approval.responses()) {
      Decision decision = response.answer().decision();
      if (response.override()) {
        return decision.label() + " by an operator (" + name.apply(response) + ")";
      } else if (decision == Decision.REJECTED) {
        return "rejected by " + name.apply(response);
      }
    }
    return "approved by " + inWords(approval.responses().stream().map(name).toList());
  }

  /** For a subject or a heading. */
  static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ").strip();
  }

  private static String inWords(List<String> names) {
    if (names.size() < 2) {
      return String.join("", names);
    }
    int listed = Math.min(names.size(), MOST_NAMES) - 1;
    String last =
        names.size() > MOST_NAMES ? (names.size() - listed) + " others" : names.get(listed);
    return String.join(", ", names.subList(0, listed)) + " and " + last;
  }
}
