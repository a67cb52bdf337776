package dev.fermata.web;

import dev.fermata.execution.ExecutionFilter;
import dev.fermata.execution.ExecutionIds;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.value.RefusedException;
import dev.fermata.value.Texts;
import dev.fermata.value.Timestamps;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what requests say about executions: an id, a status, a filter. */
final class ExecutionArguments {
  private ExecutionArguments() {}

  static UUID id(String text) {
    UUID id = ExecutionIds.parse(text);
    if (id == null) {
      throw RefusedException.notFound("execution", text);
    }
    return id;
  }

  static ExecutionFilter filter(Arguments given) {
    Set<ExecutionStatus> statuses = statuses(given, "status");
    return new ExecutionFilter(
        statuses.isEmpty() ? EnumSet.allOf(ExecutionStatus.class) : statuses,
        given.text("workflow"),
        given.whole("revision", 1, Integer.MAX_VALUE),
        given.text("key"),
        given.flag("handledError"),
        given.parsed("from", ExecutionArguments::time),
        given.parsed("to", ExecutionArguments::time));
  }

  static Set<ExecutionStatus> statuses(Arguments given, String name) {
    return given.texts(name).stream().map(text -> status(name, text)).collect(Collectors.toSet());
  }

  private static ExecutionStatus status(String name, String text) {
    String label = text.toLowerCase(Locale.ROOT);
    if (label.equals("paused") || label.equals("waiting")) {
      return ExecutionStatus.SUSPENDED;
    }
    List<String> labels = Stream.of(ExecutionStatus.values()).map(ExecutionStatus::label).toList();
    if (!labels.contains(label)) {
      throw Arguments.bad(
          name + ": " + Texts.quote(text) + " is not one of " + String.join(", ", labels));
    }
    return ExecutionStatus.valueOf(label.toUpperCase(Locale.ROOT));
  }

  /** An offset's plus sign that was not encoded in the query arrives as a space. */
  private static Instant time(String text) {
    return Timestamps.parse(text.replaceFirst("(?<=T[0-9:.]{5,18}) (?=[0-9:]{2,5}$)", "+"), null);
  }
}
