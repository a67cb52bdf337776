package dev.fermata.connector.slack;

import dev.fermata.value.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as Slack reads it, where angle brackets make a link or a mention. */
public final class SlackText {
  private static final String ELLIPSIS = "…";
  private static final Pattern ENTITY = Pattern.compile("&(?:amp|lt|gt);");
  private static final Pattern MARKUP = Pattern.compile("<[^<>]*+>");

  private SlackText() {}

  /** The text in a form that Slack shows as it is, with no link or mention made of it. */
  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Escapes, and then cuts the result to at most so many characters. */
  public static String escape(String text, int most) {
    return cut(escape(text), most);
  }

  /**
   * Text that is escaped already, in at most so many characters, with "…" where it was cut. An
   * entity, an address or a mention stays whole or goes whole; a link may lose some of its label.
   */
  public static String cut(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    String kept = withWholeEntities(text, most);
    int opening = kept.lastIndexOf('<');
    if (opening < 0
        || kept.indexOf('>', opening) >= 0
        || !startsAt(MARKUP, text, opening).lookingAt()) {
      return kept;
    }
    String withRoomToClose = withWholeEntities(text, most - 1);
    return withRoomToClose.indexOf('|', opening) >= 0
        ? withRoomToClose + ">"
        : text.substring(0, opening) + ELLIPSIS;
  }

  private static String withWholeEntities(String text, int most) {
    String kept = Texts.shorten(text, most);
    int last = kept.lastIndexOf('&');
    if (last < 0) {
      return kept;
    }
    Matcher entity = startsAt(ENTITY, text, last);
    boolean split = entity.lookingAt() && entity.end() >= kept.length();
    return split ? text.substring(0, last) + ELLIPSIS : kept;
  }

  private static Matcher startsAt(Pattern pattern, String text, int index) {
    return pattern.matcher(text).region(index, text.length());
  }
}
