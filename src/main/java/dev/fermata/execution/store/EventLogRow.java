package dev.fermata.execution.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** One transition's events, in a history that has outgrown its {@link Journal}. */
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

  EventLogRow(UUID executionId, StoredEvents events) {
    this.executionId = executionId;
    this.number = events.lastSeq();
    this.loggedAt = events.at();
    this.entries = events.entries();
  }

  StoredEvents toEvents() {
    return new StoredEvents(number, loggedAt, entries);
  }
}
