package dev.fermata.value;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a mistyped one was meant to be. */
public final class Suggestions {
  private static final int MOST_EDITS = 3;

  private Suggestions() {}

  /** The end of an error message, {@code ; did you mean "x"?}, or "" if no known name is close. */
  public static String didYouMean(String given, Collection<String> known) {
    int allowed = Math.max(1, Math.min(MOST_EDITS, given.length() / 3));
    var distance = new DamerauLevenshteinDistance(allowed);
    String wanted = given.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String name : known) {
      if (name.equals(given) || Math.abs(name.length() - given.length()) > allowed) {
        continue;
      }
      int edits = distance.apply(wanted, name.toLowerCase(Locale.ROOT));
      // A name that shares nothing with the given one is no suggestion, however short both are.
      if (edits < 0 || edits >= Math.max(name.length(), given.length())) {
        continue;
      }
      // Ties go by the alphabet, so that the order of a set never changes a message.
      if (best == null || edits < fewest || (edits == fewest && name.compareTo(best) < 0)) {
        best = name;
        fewest = edits;
      }
    }
    return best == null ? "" : "; did you mean " + Texts.quote(best) + "?";
  }
}
