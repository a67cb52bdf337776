package dev.fermata.approval;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one approver said, or what they came to together. */
public enum Decision {
  APPROVED,
  REJECTED;

  /** Reads "approve" or "reject", in any case and either tense. */
  public static @Nullable Decision parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "approve", "approved" -> APPROVED;
      case "reject", "rejected" -> REJECTED;
      default -> null;
    };
  }

  /** The name that workflows see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
