package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import dev.fermata.interpreter.Signal;
import dev.fermata.platform.Sql;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table of what is owed to executions, which is the truth behind the delay queue. */
public final class Signals {

  /**
   * An execution's signals at one reading of the clock.
   *
   * @param next the earliest that is not due yet and is no lease
   * @param firstEvent the first event that it has yet to publish, without its data
   */
  public record Inbox(
      Instant now, List<Signal> due, @Nullable Signal next, @Nullable Signal firstEvent) {}

  /** A lease that a worker holds. */
  public record Lease(UUID executionId, long number) {}

  /** An execution that has a signal due at a time. */
  public record Due(UUID executionId, Instant at) {}

  private record Read(Instant now, @Nullable Signal signal) {}

  private Signals() {}

  /** To be called under the execution's lock, so that the clock is read after it was taken. */
  public static Inbox inbox(EntityManager em, UUID executionId) {
    List<Read> rows =
        Sql.list(
            em,
            """
            with clock as materialized (select fermata_now() as now),
              own as materialized (select * from signal where execution_id = ?)
            select now, s.number, s.kind, s.target, s.due_at,
              case when s.kind <> 'PUBLISH' then s.data end
            from clock left join lateral (
              (select * from own where due_at <= now)
              union all
              (select * from own where due_at > now and kind <> 'LEASE' order by due_at limit 1)
            ) s on true
            order by s.due_at, abs(s.number)
            """,
            row -> new Read(row.instant(0), row.optionalNumber(1) == null ? null : signal(row)),
            executionId);
    Instant now = rows.get(0).now();
    var due = new ArrayList<Signal>();
    Signal next = null;
    Signal firstEvent = null;
    for (Read row : rows) {
      Signal signal = row.signal();
      if (signal != null && signal.dueAt().isAfter(now)) {
        next = signal;
      } else if (signal != null && signal.kind() == Signal.Kind.PUBLISH) {
        firstEvent = firstEvent != null ? firstEvent : signal;
      } else if (signal != null) {
        due.add(signal);
      }
    }
    return new Inbox(now, due, next, firstEvent);
  }

  public static void remove(EntityManager em, UUID executionId, Collection<Long> numbers) {
    if (!numbers.isEmpty()) {
      Sql.update(
          em,
          "delete from signal where execution_id = ? and number = any(?::bigint[])",
          executionId,
          numbers);
    }
  }

  /** Removes a signal and returns its data. */
  public static String take(EntityManager em, UUID executionId, long number) {
    return requireNonNull(
        Sql.first(
            em,
            "delete from signal where execution_id = ? and number = ? returning data",
            row -> requireNonNull(StoredText.read(row.text(0))),
            executionId,
            number));
  }

  /** Withdraws the retries that a workflow's executions have been promised. */
  public static void removeReopenings(EntityManager em, long workflowId) {
    Sql.update(
        em,
        """
        delete from signal where (execution_id, number) in (
          select s.execution_id, s.number from execution e join signal s on s.execution_id = e.id
          where e.workflow_id = ? and e.status = 'FAILED' and s.kind = 'REOPEN'
          for update of s skip locked)
        """,
        workflowId);
  }

  public static void removeAll(EntityManager em, UUID executionId) {
    Sql.update(em, "delete from signal where execution_id = ?", executionId);
  }

  /** Leaves a signal for each of these executions, without taking their locks. */
  public static void leave(
      EntityManager em, Collection<UUID> to, Signal.Kind kind, @Nullable String data, Instant at) {
    Sql.update(
        em,
        """
        insert into signal (execution_id, number, kind, target, data, due_at)
        select id, nextval('foreign_signal'), ?, 0, ?, ?::timestamptz from unnest(?::uuid[]) id
        """,
        kind.name(),
        StoredText.write(data),
        at,
        to);
  }

  /** The earliest signals up to {@code horizon}. A lease counts only once it has lapsed. */
  public static List<Due> coming(EntityManager em, Instant now, Instant horizon, int most) {
    return Sql.list(
        em,
        """
        select execution_id, due_at from signal
        where due_at <= ? and (kind <> 'LEASE' or due_at <= ?) order by due_at limit ?
        """,
        row -> new Due(row.uuid(0), row.instant(1)),
        horizon,
        now,
        most);
  }

  /**
   * Extends leases, and returns those that still exist. One that a transition is removing is passed
   * over rather than waited for, which keeps this statement out of every deadlock.
   */
  public static Set<Lease> renew(EntityManager em, Collection<Lease> leases, Duration length) {
    return new HashSet<>(
        Sql.list(
            em,
            """
            with held as (select * from unnest(?::uuid[], ?::bigint[]) h (execution_id, number)),
            renewed as (
              update signal set due_at = fermata_now() + ? * interval '1 millisecond'
              where (execution_id, number) in (
                select execution_id, number from signal join held using (execution_id, number)
                for update of signal skip locked))
            select execution_id, number from signal join held using (execution_id, number)
            """,
            row -> new Lease(row.uuid(0), row.number(1)),
            leases.stream().map(Lease::executionId).toList(),
            leases.stream().map(Lease::number).toList(),
            length.toMillis()));
  }

  private static Signal signal(Sql.Row row) {
    return new Signal(
        row.number(1),
        Signal.Kind.valueOf(row.text(2)),
        row.integer(3),
        row.instant(4),
        StoredText.read(row.optionalText(5)));
  }
}
