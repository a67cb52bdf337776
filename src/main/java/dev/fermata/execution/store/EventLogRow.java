package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.interpreter.LogEntry;
import dev.fermata.platform.Sql;
import dev.fermata.value.Json;
import dev.fermata.value.Timestamps;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The events of one transition, as a JSON list. They share its time. */
@Entity
@Table(name = "event_log")
@IdClass(RowKey.class)
public class EventLogRow {
  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id
  @Column(name = "last_seq")
  private long number;

  @Column(name = "logged_at")
  private Instant loggedAt;

  private String entries;

  protected EventLogRow() {}

  public EventLogRow(UUID executionId, List<LogEntry> log, Instant now) {
    ArrayNode list = Json.array();
    for (LogEntry entry : log) {
      list.addArray().add(entry.type().name()).add(entry.step()).add(entry.data());
    }
    this.executionId = executionId;
    this.number = log.get(log.size() - 1).seq();
    this.loggedAt = now;
    this.entries = Json.write(list);
  }

  public static long lastSeq(EntityManager em, UUID executionId) {
    String sql = "select coalesce(max(last_seq), 0) from event_log where execution_id = ?";
    return requireNonNull(Sql.first(em, sql, row -> row.number(0), executionId));
  }

  /** The events after one, up to a last, oldest first, as the API shows them. */
  public static List<ObjectNode> between(
      EntityManager em, UUID executionId, long after, long last) {
    return Sql.entities(
            em,
            EventLogRow.class,
            """
            (select * from event_log where execution_id = ? and last_seq > ? and last_seq < ?)
            union all
            (select * from event_log where execution_id = ? and last_seq >= ?
             order by last_seq limit 1)
            order by last_seq
            """,
            executionId,
            after,
            last,
            executionId,
            last)
        .stream()
        .flatMap(row -> row.events().stream())
        .filter(event -> event.get("seq").asLong() > after && event.get("seq").asLong() <= last)
        .toList();
  }

  private List<ObjectNode> events() {
    JsonNode list = Json.read(entries);
    var events = new ArrayList<ObjectNode>();
    long seq = number - list.size();
    for (JsonNode entry : list) {
      events.add(
          Json.object()
              .put("seq", ++seq)
              .put("type", entry.get(0).asText())
              .put("step", entry.get(1).textValue())
              .put("at", Timestamps.format(loggedAt))
              .set("data", entry.get(2)));
    }
    return events;
  }
}
