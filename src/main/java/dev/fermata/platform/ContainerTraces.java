package dev.fermata.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Shortens what the container logs during our transactions to one line each. It prints three stack
 * traces for every transaction that loses its connection, though the caller gets the failure too.
 */
final class ContainerTraces implements AutoCloseable {
  private static final ThreadLocal<Boolean> IN_TRANSACTION = ThreadLocal.withInitial(() -> false);

  private final List<Runnable> undo = new ArrayList<>();

  /** Filters the handlers, because the container's loggers differ from version to version. */
  ContainerTraces() {
    for (Handler handler : Logger.getLogger("").getHandlers()) {
      Filter earlier = handler.getFilter();
      handler.setFilter(
          entry -> {
            shorten(entry);
            return earlier == null || earlier.isLoggable(entry);
          });
      undo.add(() -> handler.setFilter(earlier));
    }
  }

  static <T extends @Nullable Object> T shortenedDuring(Supplier<T> transaction) {
    boolean outer = IN_TRANSACTION.get();
    IN_TRANSACTION.set(true);
    try {
      return transaction.get();
    } finally {
      IN_TRANSACTION.set(outer);
    }
  }

  private static void shorten(LogRecord entry) {
    Throwable thrown = entry.getThrown();
    if (thrown != null
        && IN_TRANSACTION.get()
        && !String.valueOf(entry.getLoggerName()).startsWith("dev.fermata.")) {
      entry.setThrown(null);
      entry.setMessage(entry.getMessage() + " (" + thrown + ")");
    }
  }

  @Override
  public void close() {
    undo.forEach(Runnable::run);
  }
}
