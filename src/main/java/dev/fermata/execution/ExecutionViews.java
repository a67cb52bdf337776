package dev.fermata.execution;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.platform.Database;
import dev.fermata.platform.Sql;
import dev.fermata.value.Json;
import dev.fermata.value.Page;
import dev.fermata.value.RefusedException;
import dev.fermata.value.Timestamps;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Executions as the API shows them. One statement reads each whole, so its parts agree. */
@Singleton
public class ExecutionViews {
  private static final String SELECT =
      """
      select e.id, w.name, e.revision, e.business_key, e.status, e.triggered_by, e.parent_id,
        d.body, e.output, e.error, e.handled_error, e.created_at, e.started_at, e.finished_at,
        (select json_agg(%s order by p.number)::text from (
           select * from waitpoint where execution_id = e.id and status = 'PENDING'
           order by number limit 1000) p)
      from execution e join workflow w on w.id = e.workflow_id
        join document d on d.execution_id = e.id and d.run = 0 and d.kind = 'INPUT'
      where e.workspace_id = ? and
      """
          .formatted(WaitpointViews.COLUMNS);

  private record Sized(UUID id, long bytes) {}

  private final Database database;
  private final WaitpointViews waitpointViews;

  @Inject
  ExecutionViews(Database database, WaitpointViews waitpointViews) {
    this.database = database;
    this.waitpointViews = waitpointViews;
  }

  public ObjectNode get(Caller caller, UUID id) {
    return database.transaction(em -> get(em, caller, id));
  }

  /** Newest first. */
  public Page list(Caller caller, ExecutionFilter filter, @Nullable UUID before, int limit) {
    return database.transaction(
        em -> {
          List<UUID> ids = filter.select(em, caller, before, limit + 1, false);
          List<Sized> page = Page.fit(sizes(em, ids), limit, Sized::bytes);
          List<ObjectNode> items =
              Sql.list(
                  em,
                  SELECT + "e.id = any(?::uuid[]) and e.status = any(?::text[]) order by e.id desc",
                  this::toJson,
                  caller.workspace(),
                  page.stream().map(Sized::id).toList(),
                  filter.statuses().stream().map(Enum::name).toList());
          return new Page(items, Page.cursor(page, ids.size(), Sized::id));
        });
  }

  ObjectNode get(EntityManager em, Caller caller, UUID id) {
    ObjectNode execution = Sql.first(em, SELECT + "e.id = ?", this::toJson, caller.workspace(), id);
    if (execution == null) {
      throw RefusedException.notFound("execution", id.toString());
    }
    return execution;
  }

  public static ExecutionStatus statusOf(ObjectNode execution) {
    return ExecutionStatus.valueOf(execution.get("status").asText().toUpperCase(Locale.ROOT));
  }

  static @Nullable String format(@Nullable Instant time) {
    return time == null ? null : Timestamps.format(time);
  }

  private static List<Sized> sizes(EntityManager em, List<UUID> ids) {
    return Sql.list(
        em,
        """
        select e.id, octet_length(d.body) + coalesce(octet_length(e.output), 0)
          + coalesce(octet_length(e.error), 0) + coalesce(octet_length(e.handled_error), 0)
        from execution e join document d on d.execution_id = e.id and d.run = 0
          and d.kind = 'INPUT'
        where e.id = any(?::uuid[]) order by e.id desc
        """,
        row -> new Sized(row.uuid(0), row.number(1)),
        ids);
  }

  private ObjectNode toJson(Sql.Row row) {
    UUID id = row.uuid(0);
    ObjectNode json =
        Json.object()
            .put("id", id.toString())
            .put("workflowId", row.text(1))
            .put("revision", row.integer(2));
    json.set("key", Json.raw(row.optionalText(3)));
    json.put("status", ExecutionStatus.valueOf(row.text(4)).label())
        .put("triggeredBy", row.text(5))
        .put("parentId", row.optionalText(6));
    json.set("input", Json.raw(row.text(7)));
    json.set("output", Json.raw(row.optionalText(8)));
    json.set("error", Json.raw(row.optionalText(9)));
    json.set("handledError", Json.raw(row.optionalText(10)));
    json.put("createdAt", format(row.instant(11)))
        .put("startedAt", format(row.optionalInstant(12)))
        .put("finishedAt", format(row.optionalInstant(13)));
    ArrayNode waitpoints = json.putArray("waitpoints");
    String pending = row.optionalText(14);
    if (pending != null) {
      Json.read(pending).forEach(columns -> waitpoints.add(waitpointViews.toJson(columns)));
    }
    return json;
  }
}
