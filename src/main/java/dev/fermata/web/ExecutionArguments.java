package dev.fermata.web;

import dev.fermata.execution.ExecutionFilter;
import dev.fermata.execution.ExecutionIds;
import dev.fermata.execution.WaitpointId;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.value.BadValueException;
import dev.fermata.value.RefusedException;
import dev.fermata.value.Texts;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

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

  /** In a filter, what cannot be an id is a mistake in the request rather than a missing thing. */
  static UUID idInFilter(String text) {
    UUID id = ExecutionIds.parse(text);
    if (id == null) {
      throw new BadValueException(Texts.quote(text) + " is not an execution's id");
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
        given.text("keyPrefix"),
        given.parsed("parent", ExecutionArguments::idInFilter),
        given.flag("handledError"),
        given.time("from"),
        given.time("to"));
  }

  static Set<ExecutionStatus> statuses(Arguments given, String name) {
    return given.texts(name).stream().map(text -> status(name, text)).collect(Collectors.toSet());
  }

  private static ExecutionStatus status(String name, String text) {
    String label = text.toLowerCase(Locale.ROOT);
    if (label.equals("paused") || label.equals("waiting")) {
      return ExecutionStatus.SUSPENDED;
    }
    return Arguments.choice(name, text, ExecutionStatus.class);
  }

  static WaitpointId waitpointId(String text) {
    WaitpointId id = WaitpointId.parse(text);
    if (id == null) {
      throw RefusedException.notFound("waitpoint", text);
    }
    return id;
  }
}
