package dev.fermata.execution.store;

import dev.fermata.interpreter.Signal;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** One of an execution's own signals, as it is inserted. {@link Signals} does the rest. */
@Entity
@Table(name = "signal")
@IdClass(RowKey.class)
public class SignalRow {
  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id private long number;

  @Enumerated(EnumType.STRING)
  @Column
  private Signal.Kind kind;

  @Column private int target;

  @Column(name = "due_at")
  private Instant dueAt;

  protected SignalRow() {}

  public SignalRow(UUID executionId, Signal signal) {
    this.executionId = executionId;
    this.number = signal.number();
    this.kind = signal.kind();
    this.target = signal.target();
    this.dueAt = signal.dueAt();
  }
}
