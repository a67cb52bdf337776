package dev.fermata.execution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.approval.Approval;
import dev.fermata.approval.Approver;
import dev.fermata.approval.Response;
import dev.fermata.interpreter.LinkAddresses;
import dev.fermata.interpreter.Waitpoint;
import dev.fermata.platform.Conditions;
import dev.fermata.platform.Database;
import dev.fermata.platform.Settings;
import dev.fermata.platform.Sql;
import dev.fermata.value.Json;
import dev.fermata.value.Page;
import dev.fermata.value.Timestamps;
import dev.fermata.workflow.WorkflowNames;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Waitpoints as the API shows them. */
@Singleton
public class WaitpointViews {
  /** A waitpoint {@code p} as one JSON list, so that an execution's view can gather them. */
  static final String COLUMNS =
      """
      json_build_array(p.execution_id, p.number, p.step_name, p.type, p.status, p.reason,
        p.metadata, (extract(epoch from p.due_at) * 1000)::bigint, p.token, p.payload, p.approval)
      """;

  private static final String DEADLINE = "coalesce(p.due_at, 'infinity')";

  /** Which of a workspace's waitpoints a list means. An empty set leaves that part open. */
  public record Filter(
      Set<Waitpoint.Status> statuses,
      Set<Waitpoint.Type> types,
      @Nullable String workflow,
      @Nullable UUID execution,
      @Nullable Instant dueBefore) {}

  /** Where a list goes on: after this waitpoint, which then had this deadline in milliseconds. */
  public record Cursor(WaitpointId id, @Nullable Long deadline) {
    public static @Nullable Cursor parse(String text) {
      Matcher parts = Pattern.compile("([^_]+)(?:_([0-9]{1,15}))?").matcher(text);
      WaitpointId id = parts.matches() ? WaitpointId.parse(parts.group(1)) : null;
      return id == null
          ? null
          : new Cursor(id, parts.group(2) == null ? null : Long.valueOf(parts.group(2)));
    }

    @Override
    public String toString() {
      return deadline == null ? id.toString() : id + "_" + deadline;
    }
  }

  private record Sized(Cursor position, long bytes) {}

  private final Database database;
  private final LinkAddresses links;

  @Inject
  WaitpointViews(Database database, Settings settings) {
    this.database = database;
    this.links = new LinkAddresses(settings.publicUrl());
  }

  /** Pending ones alone come by deadline, the nearest first; any other list comes newest first. */
  public Page list(Caller caller, Filter filter, @Nullable Cursor after, int limit) {
    return database.transaction(
        em -> {
          List<Sized> read = select(em, caller, filter, after, limit + 1);
          List<Sized> page = Page.fit(read, limit, Sized::bytes);
          return new Page(
              load(em, page.stream().map(row -> row.position().id()).toList()),
              Page.cursor(page, read.size(), Sized::position));
        });
  }

  ObjectNode get(EntityManager em, WaitpointId id) {
    return load(em, List.of(id)).get(0);
  }

  ObjectNode toJson(JsonNode columns) {
    var id = new WaitpointId(UUID.fromString(columns.get(0).asText()), columns.get(1).asInt());
    boolean timer = columns.get(3).asText().equals(Waitpoint.Type.DELAY.name());
    String due =
        columns.get(7).isNull()
            ? null
            : Timestamps.format(Instant.ofEpochMilli(columns.get(7).asLong()));
    String token = columns.get(8).textValue();
    ObjectNode json =
        Json.object()
            .put("id", id.toString())
            .put("executionId", id.executionId().toString())
            .put("stepName", columns.get(2).textValue())
            .put("type", columns.get(3).textValue())
            .put("status", columns.get(4).textValue());
    json.set("reason", Json.raw(columns.get(5).textValue()));
    json.set("metadata", Json.raw(columns.get(6).asText("{}")));
    json.put("resumeDateTime", timer ? due : null)
        .put("expiresAt", timer ? null : due)
        .put("resumeUrl", token == null ? null : links.resumeUrl(id.executionId(), token));
    json.set("resumePayload", Json.raw(columns.get(9).textValue()));
    ArrayNode approvers = json.putArray("approvers");
    if (columns.get(10).isTextual()) {
      Approval approval = Approval.read(columns.get(10).textValue());
      for (int position = 0; position < approval.approvers().size(); position++) {
        approvers.add(toJson(approval.approvers().get(position), approval.responseOf(position)));
      }
    }
    return json;
  }

  /** A link that is sent is its approver's alone, even if it seems not to have arrived. */
  private ObjectNode toJson(Approver approver, @Nullable Response response) {
    boolean sent = approver.delivery() != Approver.Delivery.NONE;
    return Json.object()
        .put("approver", approver.contact().id())
        .put("url", sent ? null : links.approvalUrl(approver.token()))
        .put("decision", response == null ? null : response.answer().decision().label())
        .put("at", response == null ? null : Timestamps.format(response.at()))
        .put("delivery", approver.delivery().name().toLowerCase(Locale.ROOT))
        .set("error", approver.error());
  }

  private List<ObjectNode> load(EntityManager em, List<WaitpointId> ids) {
    return Sql.list(
        em,
        "select "
            + COLUMNS
            + """
            from unnest(?::uuid[], ?::int[]) with ordinality wanted (execution_id, number, place)
              join waitpoint p using (execution_id, number)
            order by place
            """,
        row -> toJson(Json.read(row.text(0))),
        ids.stream().map(WaitpointId::executionId).toList(),
        ids.stream().map(WaitpointId::number).toList());
  }

  private static List<Sized> select(
      EntityManager em, Caller caller, Filter filter, @Nullable Cursor after, int most) {
    boolean byDeadline = filter.statuses().equals(Set.of(Waitpoint.Status.PENDING));
    Conditions where =
        new Conditions()
            .given("p.workspace_id = ?", caller.workspace())
            .given("p.execution_id = ?", filter.execution())
            .given(DEADLINE + " < ?", filter.dueBefore())
            .given("p.type = any(?::text[])", filter.types().isEmpty() ? null : filter.types());
    if (filter.workflow() != null) {
      where.add(
          "exists (select from execution where id = p.execution_id and workflow_id = ?)",
          WorkflowNames.get(em, caller.workspace(), filter.workflow()).id());
    }
    if (byDeadline) {
      where.add("p.status = 'PENDING'");
    } else if (!filter.statuses().isEmpty()) {
      where.add("p.status = any(?::text[])", filter.statuses());
    }
    if (after != null && byDeadline) {
      where.add(
          "(" + DEADLINE + ", p.execution_id, p.number) > (?::timestamptz, ?, ?)",
          after.deadline() == null ? "infinity" : Instant.ofEpochMilli(after.deadline()),
          after.id().executionId(),
          after.id().number());
    } else if (after != null) {
      where.add(
          "(p.execution_id, p.number) < (?, ?)", after.id().executionId(), after.id().number());
    }
    String order =
        byDeadline ? DEADLINE + ", p.execution_id, p.number" : "p.execution_id desc, p.number desc";
    return Sql.list(
        em,
        """
        select p.execution_id, p.number, (extract(epoch from p.due_at) * 1000)::bigint,
          coalesce(octet_length(p.payload), 0) + coalesce(octet_length(p.metadata), 0)
            + coalesce(octet_length(p.approval), 0)
        from waitpoint p where %s order by %s limit %d
        """
            .formatted(where.sql(), order, most),
        row ->
            new Sized(
                new Cursor(new WaitpointId(row.uuid(0), row.integer(1)), row.optionalNumber(2)),
                row.number(3)),
        where.parameters());
  }
}
