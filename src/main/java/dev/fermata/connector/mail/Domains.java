package dev.fermata.connector.mail;

import java.net.IDN;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Domain names in any script, as SMTP spells them. */
final class Domains {
  private static final Pattern ASCII_NAME = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,253}");

  /** The JDK knows only IDNA 2003, which maps these letters to another owner's domain. */
  private static final Pattern IDNA_DEVIATION = Pattern.compile("[ßẞς\\x{200C}\\x{200D}]");

  private Domains() {}

  /** Null if it is no domain name, or has no single ASCII spelling. */
  static @Nullable String toAscii(String name) {
    if (IDNA_DEVIATION.matcher(name).find()) {
      return null;
    }
    try {
      String ascii = IDN.toASCII(name, IDN.ALLOW_UNASSIGNED).toLowerCase(Locale.ROOT);
      return ASCII_NAME.matcher(ascii).matches() ? ascii : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
