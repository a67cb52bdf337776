package dev.fermata.execution.store;

import dev.fermata.interpreter.StepStatus;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One run of a step, in a history that has outgrown its {@link Journal}. */
@Entity
@Table(name = "step_run")
@IdClass(RowKey.class)
public class StepRunRow {
  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id private long number;
  private String name;
  private String type;
  private @Nullable String scope;

  @Enumerated(EnumType.STRING)
  private StepStatus status;

  private int attempts;
  private @Nullable String input;
  private @Nullable String sealed;
  private @Nullable String output;
  private @Nullable String error;
  private @Nullable String variables;

  @Column(name = "started_at")
  private Instant startedAt;

  @Column(name = "finished_at")
  private @Nullable Instant finishedAt;

  protected StepRunRow() {}

  StepRunRow(UUID executionId, StoredRun run) {
    this.executionId = executionId;
    this.number = run.number();
    this.name = run.name();
    this.type = run.type();
    this.scope = run.scope();
    this.status = run.status();
    this.attempts = run.attempts();
    this.input = run.input();
    this.sealed = run.sealed();
    this.output = run.output();
    this.error = run.error();
    this.variables = run.variables();
    this.startedAt = run.startedAt();
    this.finishedAt = run.finishedAt();
  }

  StoredRun toRun() {
    return new StoredRun(
        (int) number,
        name,
        type,
        scope,
        status,
        attempts,
        input,
        sealed,
        output,
        error,
        variables,
        startedAt,
        finishedAt);
  }
}
