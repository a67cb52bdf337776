package dev.fermata.workspace;

import java.util.Locale;

/** What a key may do. Each role can do all that those before it can. The names are stored. */
public enum Role {
  VIEWER,
  OPERATOR,
  ADMIN;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  /** As the API writes it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
