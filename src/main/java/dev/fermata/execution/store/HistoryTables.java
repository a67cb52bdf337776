package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.HistoryStore.Sized;
import dev.fermata.interpreter.LogEntry;
import dev.fermata.interpreter.StepRun;
import dev.fermata.interpreter.StepStatus;
import dev.fermata.platform.Conditions;
import dev.fermata.platform.Sql;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/**
 * A long history, with a row for each step run and each transition, so that no read costs more for
 * it.
 */
public record HistoryTables(EntityManager em, UUID executionId) implements HistoryStore {
  private static final String BRIEF_COLUMNS =
      """
      execution_id, number, name, type, scope, status, attempts, error, started_at, finished_at,
      null as input, null as sealed, null as output, null as variables
      """;

  @Override
  public StepRun.Result result(int run) {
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
            run));
  }

  @Override
  public List<Sized> sizes(RunFilter filter, Stretch stretch, boolean brief) {
    Conditions where =
        new Conditions()
            .add("execution_id = ?", executionId)
            .add(stretch.newestFirst() ? "number < ?" : "number > ?", stretch.past());
    return Sql.list(
        em,
        "select number, coalesce(octet_length(error), 0) + %s from step_run where %s order by number %s limit %d"
            .formatted(
                brief
                    ? "0"
                    : "coalesce(octet_length(input), 0) + coalesce(octet_length(output), 0)",
                filter.addTo(where).sql(),
                stretch.newestFirst() ? "desc" : "asc",
                stretch.limit() + 1),
        row -> new Sized(row.integer(0), row.number(1)),
        where.parameters());
  }

  @Override
  public List<StoredRun> runs(List<Integer> numbers, boolean brief) {
    String sql =
        """
        select %s from unnest(?::int[]) with ordinality wanted (n, place),
          lateral (select * from step_run where execution_id = ? and number = n offset 0) r
        order by place
        """
            .formatted(brief ? BRIEF_COLUMNS : "r.*");
    return Sql.entities(em, StepRunRow.class, sql, numbers, executionId).stream()
        .map(StepRunRow::toRun)
        .toList();
  }

  @Override
  public List<RunTally> tallies() {
    return Sql.list(
        em,
        """
        select name, status, count(*), min(number), max(number), min(started_at), max(finished_at)
        from step_run where execution_id = ? group by name, status
        """,
        row ->
            new RunTally(
                row.text(0),
                StepStatus.valueOf(row.text(1)),
                row.integer(2),
                row.integer(3),
                row.integer(4),
                row.instant(5),
                row.optionalInstant(6)),
        executionId);
  }

  @Override
  public List<ObjectNode> events(long after, long last) {
    return Sql.entities(
            em,
            EventLogRow.class,
            """
            (select * from event_log where execution_id = ? and last_seq > ? and last_seq < ?)
            union all
            (select * from event_log where execution_id = ? and last_seq >= ? order by last_seq limit 1)
            order by last_seq
            """,
            executionId,
            after,
            last,
            executionId,
            last)
        .stream()
        .flatMap(row -> row.toEvents().between(after, last))
        .toList();
  }

  @Override
  public long lastSeq() {
    String sql = "select coalesce(max(last_seq), 0) from event_log where execution_id = ?";
    return requireNonNull(Sql.first(em, sql, row -> row.number(0), executionId));
  }

  @Override
  public void record(Collection<StepRun> runs, List<LogEntry> log, Instant now) {
    for (StepRun run : runs) {
      if (run.fresh()) {
        em.persist(new StepRunRow(executionId, StoredRun.of(run, now)));
      } else {
        update(StoredRun.of(run, now));
      }
    }
    if (!log.isEmpty()) {
      em.persist(new EventLogRow(executionId, StoredEvents.of(log, now)));
    }
  }

  @Override
  public void cancelUnfinished(Instant now) {
    Sql.update(
        em,
        "update step_run set status = 'CANCELLED', finished_at = ? where execution_id = ? and finished_at is null",
        now,
        executionId);
  }

  /** A row that exists is updated blindly, as loading it would read its values. */
  private void update(StoredRun run) {
    Sql.update(
        em,
        """
        update step_run set status = ?, attempts = ?, input = coalesce(?, input),
          sealed = coalesce(?, sealed), output = ?, error = ?, variables = ?, finished_at = ?
        where execution_id = ? and number = ?
        """,
        run.status(),
        run.attempts(),
        run.input(),
        run.sealed(),
        run.output(),
        run.error(),
        run.variables(),
        run.finishedAt(),
        executionId,
        run.number());
  }
}
