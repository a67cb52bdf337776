package dev.fermata.value;

import java.util.regex.Pattern;

/** The names of a workspace's globals, secrets and calendars. */
public final class ItemNames {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_.-]{1,100}");

  private ItemNames() {}

  public static boolean isValid(String name) {
    return NAME.matcher(name).matches();
  }

  public static void check(String name) {
    if (!isValid(name)) {
      throw new BadValueException(
          Texts.quote(name)
              + " is not a valid name; use 1 to 100 letters, digits, '-', '_' and '.'");
    }
  }
}
