package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.definition.Rendered;
import dev.fermata.interpreter.Call;
import dev.fermata.interpreter.StepRun;
import dev.fermata.interpreter.StepStatus;
import dev.fermata.platform.Sql;
import dev.fermata.value.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One run of a step. A row that exists is updated blindly, as loading it would read its values. */
@Entity
@Table(name = "step_run")
@IdClass(RowKey.class)
public class StepRunRow {
  @Id
  @Column(name = "execution_id")
  private UUID executionId;

  @Id private long number;
  @Column private String name;
  @Column private String type;
  @Column private @Nullable String scope;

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

  private StepRunRow(UUID executionId, StepRun run, Instant now) {
    this.executionId = executionId;
    this.number = run.number();
    this.name = run.name();
    this.type = run.type();
    this.scope = run.scope().isEmpty() ? null : run.scope().toString().replace(" ", "");
    this.status = run.result().status();
    this.attempts = run.attempts();
    this.input = StoredText.of(run.input());
    this.sealed = StoredText.of(run.sealed());
    this.output = StoredText.of(run.result().output());
    this.error = StoredText.of(run.result().error());
    this.variables = run.variables().isEmpty() ? null : write(run.variables());
    this.startedAt = now;
    this.finishedAt = run.result().finished() ? now : null;
  }

  public static void store(EntityManager em, UUID executionId, StepRun run, Instant now) {
    var row = new StepRunRow(executionId, run, now);
    if (run.fresh()) {
      em.persist(row);
    } else {
      row.update(em);
    }
  }

  public static StepRun.Result result(EntityManager em, UUID executionId, int number) {
    return requireNonNull(
        Sql.first(
            em,
            "select status, output, error from step_run where execution_id = ? and number = ?",
            row ->
                new StepRun.Result(
                    StepStatus.valueOf(row.text(0)),
                    StoredText.payload(row.optionalText(1)),
                    StoredText.payload(row.optionalText(2))),
            executionId,
            number));
  }

  /** A call as it was rendered, or null if its lease is no longer held. */
  public static @Nullable Rendered leased(EntityManager em, UUID executionId, Call call) {
    return Sql.first(
        em,
        """
        select r.input, r.sealed from step_run r join signal s using (execution_id)
        where execution_id = ? and r.number = ? and s.number = ?
        """,
        row ->
            new Rendered((ObjectNode) Json.read(row.text(0)), StoredText.json(row.optionalText(1))),
        executionId,
        call.run(),
        call.lease());
  }

  public static void cancelUnfinished(EntityManager em, UUID executionId, Instant now) {
    Sql.update(
        em,
        "update step_run set status = 'CANCELLED', finished_at = ?"
            + " where execution_id = ? and finished_at is null",
        now,
        executionId);
  }

  private void update(EntityManager em) {
    Sql.update(
        em,
        """
        update step_run set status = ?, attempts = ?, input = coalesce(?, input),
          sealed = coalesce(?, sealed), output = ?, error = ?, variables = ?, finished_at = ?
        where execution_id = ? and number = ?
        """,
        status.name(),
        attempts,
        input,
        sealed,
        output,
        error,
        variables,
        finishedAt,
        executionId,
        number);
  }

  private static String write(Map<String, Integer> variables) {
    ObjectNode json = Json.object();
    variables.forEach(json::put);
    return Json.write(json);
  }
}
