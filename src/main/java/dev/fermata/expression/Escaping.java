package dev.fermata.expression;

/** The kind of place that a rendered value lands in. A template's own text is never escaped. */
public enum Escaping {
  NONE,
  /** Percent-encodes, except for an expression that begins the string. */
  URL,
  HTML,
  /** Escapes the three characters that Slack reads as markup. */
  SLACK,
  /** Refuses a line break, even in {@code raw()}. */
  HEADER
}
