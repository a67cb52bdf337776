package dev.fermata.execution.store;

import static java.util.Objects.requireNonNull;

import dev.fermata.platform.Sql;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rows of slots and their counts. Writes need the workspace's slot lock. */
public final class SlotTable {

  /**
   * How full a workflow and its workspace are, read without a lock, and the clock at that moment.
   */
  public record Occupancy(
      int held,
      int waiting,
      long heldInWorkspace,
      long waitingInWorkspace,
      @Nullable Long concurrency,
      boolean hasRate,
      Instant at) {}

  /**
   * The first execution in a workflow's queue.
   *
   * @param opensAt when the workflow's rate next lets one begin, if it has been used up at all
   */
  public record Head(
      UUID executionId,
      long workflowId,
      boolean begun,
      boolean hasRate,
      @Nullable Instant opensAt,
      @Nullable Instant nudgedFor) {}

  private SlotTable() {}

  public static Occupancy occupancy(EntityManager em, long workflowId) {
    return requireNonNull(
        Sql.first(
            em,
            """
            select coalesce(own.held, 0), coalesce(own.waiting, 0), total.held, total.waiting,
              w.concurrency, w.rate_count is not null, fermata_now()
            from workflow w left join slot_count own on own.workflow_id = w.id,
              lateral (select coalesce(sum(held), 0) as held, coalesce(sum(waiting), 0) as waiting
                       from slot_count where workspace_id = w.workspace_id) total
            where w.id = ?
            """,
            row ->
                new Occupancy(
                    row.integer(0),
                    row.integer(1),
                    row.number(2),
                    row.number(3),
                    row.optionalNumber(4),
                    row.flag(5),
                    row.instant(6)),
            workflowId));
  }

  /** Whether the execution holds its slot; null if it is not even in the queue. */
  public static @Nullable Boolean held(EntityManager em, UUID executionId) {
    return Sql.first(
        em, "select held from slot where execution_id = ?", row -> row.flag(0), executionId);
  }

  public static void add(EntityManager em, ExecutionRow execution, boolean begun, boolean held) {
    Sql.update(
        em,
        """
        with added as (
          insert into slot (execution_id, workflow_id, begun, held) values (?, ?, ?, ?)
          returning workflow_id, held)
        insert into slot_count as c (workflow_id, workspace_id, held, waiting)
        select workflow_id, ?, held::int, (not held)::int from added
        on conflict (workflow_id) do update
          set held = c.held + excluded.held, waiting = c.waiting + excluded.waiting
        """,
        execution.id(),
        execution.workflowId(),
        begun,
        held,
        execution.workspaceId());
  }

  public static void remove(EntityManager em, UUID executionId) {
    Sql.update(
        em,
        """
        with gone as (delete from slot where execution_id = ? returning *),
        nudges as (
          delete from signal where execution_id = ? and kind = 'CONTINUE' and number < 0
            and (due_at <= (select nudged_for from gone)) is true)
        update slot_count c set held = c.held - gone.held::int,
          waiting = c.waiting - (not gone.held)::int
        from gone where c.workflow_id = gone.workflow_id
        """,
        executionId,
        executionId);
  }

  /** The heads of the queues that have room, in the order in which they are to be served. */
  public static List<Head> heads(EntityManager em, String workspace, Limits limits) {
    return Sql.list(
        em,
        """
        select head.execution_id, w.id, head.begun, w.rate_count is not null,
          (select admitted_at + w.rate_per_ms * interval '1 millisecond' from admission
           where workflow_id = w.id and number =
             (select max(number) from admission where workflow_id = w.id) - w.rate_count + 1),
          head.nudged_for
        from slot_count c join workflow w on w.id = c.workflow_id,
          lateral (select * from slot where workflow_id = w.id and not held
                   order by begun desc, turn limit 1) head
        where c.workspace_id = ? and c.waiting > 0 and c.held < coalesce(w.concurrency, ?)
          and (select sum(held) from slot_count where workspace_id = ?) < ?
        order by head.begun desc, head.turn
        """,
        row ->
            new Head(
                row.uuid(0),
                row.number(1),
                row.flag(2),
                row.flag(3),
                row.optionalInstant(4),
                row.optionalInstant(5)),
        workspace,
        limits.get(Limit.WORKFLOW_CONCURRENCY),
        workspace,
        limits.get(Limit.WORKSPACE_CONCURRENCY));
  }

  public static void grant(EntityManager em, Head head) {
    Sql.update(
        em,
        """
        with granted as (update slot set held = true where execution_id = ?)
        update slot_count set held = held + 1, waiting = waiting - 1 where workflow_id = ?
        """,
        head.executionId(),
        head.workflowId());
  }

  /** Counts a beginning against the workflow's rate, and forgets those that no longer matter. */
  public static void admit(EntityManager em, long workflowId, Instant now) {
    Sql.update(
        em,
        """
        with next as (
          select id, rate_count,
            (select coalesce(max(number), 0) + 1 from admission where workflow_id = w.id) as number
          from workflow w where id = ?),
        old as (
          delete from admission a using next
          where a.workflow_id = next.id and a.number <= next.number - next.rate_count)
        insert into admission select id, number, ?::timestamptz from next
        """,
        workflowId,
        now);
  }

  public static void markNudged(EntityManager em, UUID executionId, Instant at) {
    Sql.update(em, "update slot set nudged_for = ? where execution_id = ?", at, executionId);
  }

  public static List<String> workspacesWithQueues(EntityManager em) {
    return Sql.list(
        em, "select distinct workspace_id from slot_count where waiting > 0", row -> row.text(0));
  }
}
