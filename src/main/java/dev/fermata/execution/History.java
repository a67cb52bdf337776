package dev.fermata.execution;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.EventLogRow;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.interpreter.StepStatus;
import dev.fermata.platform.Database;
import dev.fermata.platform.Sql;
import dev.fermata.value.Json;
import dev.fermata.value.Page;
import dev.fermata.value.RefusedException;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** An execution's step runs and events as the API shows them, oldest first. */
@Singleton
public class History {
  private record Sized(int number, long bytes) {}

  private final Database database;

  @Inject
  History(Database database) {
    this.database = database;
  }

  public Page events(Caller caller, UUID id, long afterSeq, int limit) {
    return database.transaction(
        em -> {
          status(em, caller, id);
          List<ObjectNode> events = EventLogRow.between(em, id, afterSeq, afterSeq + limit + 1);
          List<ObjectNode> page = Page.fit(events, limit, event -> 0);
          return new Page(page, Page.cursor(page, events.size(), event -> event.get("seq")));
        });
  }

  public Page steps(Caller caller, UUID id, long afterRun, int limit) {
    return database.transaction(
        em -> {
          boolean suspended = status(em, caller, id) == ExecutionStatus.SUSPENDED;
          List<Sized> sizes = sizes(em, id, afterRun, limit + 1);
          List<Sized> fitting = Page.fit(sizes, limit, Sized::bytes);
          List<ObjectNode> runs = runs(em, id, afterRun, fitting.size(), suspended);
          var snapshots = new VariableSnapshots(em, id);
          List<Sized> page = fitting.subList(0, Page.fit(runs, limit, snapshots::fillIn).size());
          return new Page(
              runs.subList(0, page.size()), Page.cursor(page, sizes.size(), Sized::number));
        });
  }

  private static List<Sized> sizes(EntityManager em, UUID id, long afterRun, int most) {
    return Sql.list(
        em,
        """
        select number, coalesce(octet_length(input), 0) + coalesce(octet_length(output), 0)
          + coalesce(octet_length(error), 0)
        from step_run where execution_id = ? and number > ? order by number limit ?
        """,
        row -> new Sized(row.integer(0), row.number(1)),
        id,
        afterRun,
        most);
  }

  private static List<ObjectNode> runs(
      EntityManager em, UUID id, long afterRun, int most, boolean suspended) {
    return Sql.list(
        em,
        """
        select name, type, scope, status, attempts, input, output, error, variables,
          started_at, finished_at
        from step_run where execution_id = ? and number > ? order by number limit ?
        """,
        row -> view(row).toJson(suspended),
        id,
        afterRun,
        most);
  }

  private static StepRunView view(Sql.Row row) {
    return new StepRunView(
        row.text(0),
        row.text(1),
        Objects.requireNonNullElse(row.optionalText(2), "[]"),
        StepStatus.valueOf(row.text(3)),
        row.integer(4),
        row.optionalText(5),
        row.optionalText(6),
        row.optionalText(7),
        Json.read(Objects.requireNonNullElse(row.optionalText(8), "{}")),
        row.instant(9),
        row.optionalInstant(10));
  }

  private static ExecutionStatus status(EntityManager em, Caller caller, UUID id) {
    String status =
        Sql.first(
            em,
            "select status from execution where id = ? and workspace_id = ?",
            row -> row.text(0),
            id,
            caller.workspace());
    if (status == null) {
      throw RefusedException.notFound("execution", id.toString());
    }
    return ExecutionStatus.valueOf(status);
  }
}
