package dev.fermata.platform;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** What a failed statement means for its transaction. */
enum SqlFailure {
  /** It lost to another transaction, and may win when run again. */
  CONFLICT,
  /** The server cannot be reached. */
  DISCONNECTED,
  /** The server is there, but timed out or lacks the means. */
  STRAINED,
  OTHER;

  private static final int LONGEST_CHAIN = 20;

  static SqlFailure of(Throwable failure) {
    SQLException cause = cause(failure);
    if (cause == null) {
      return OTHER;
    }
    String state = cause.getSQLState();
    return switch (state) {
      case "40001", "40P01" -> CONFLICT;
      case "25P03", "53300" -> DISCONNECTED;
      // Lock timeout, statement timeout, and a primary that has become a standby.
      case "55P03", "57014", "25006" -> STRAINED;
      // A protocol violation, such as a NUL in the wrong place, is the statement's own fault.
      case "08P01" -> OTHER;
      default -> {
        if (state.startsWith("08") || state.startsWith("57P")) {
          yield DISCONNECTED;
        }
        yield state.startsWith("53") || state.startsWith("58") ? STRAINED : OTHER;
      }
    };
  }

  /** The first exception among the causes that has an SQLSTATE. */
  static @Nullable SQLException cause(Throwable failure) {
    Throwable link = failure;
    for (int i = 0; link != null && i < LONGEST_CHAIN; i++, link = link.getCause()) {
      if (link instanceof SQLException sql && sql.getSQLState() != null) {
        return sql;
      }
    }
    return null;
  }
}
