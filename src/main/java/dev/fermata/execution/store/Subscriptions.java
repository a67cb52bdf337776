package dev.fermata.execution.store;

import dev.fermata.platform.Sql;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The tables of who waits for which event key, and of which events each step has been given. */
public final class Subscriptions {
  /** So many of the woken go to the delay queue at once; the loader finds the rest. */
  private static final int MOST_RETURNED = 10_000;

  private Subscriptions() {}

  public static void set(
      EntityManager em, UUID key, UUID executionId, int listener, boolean subscribed) {
    Sql.update(
        em,
        subscribed
            ? "insert into subscription (key, execution_id, listener) values (?, ?, ?)"
            : "delete from subscription where key = ? and execution_id = ? and listener = ?",
        key,
        executionId,
        listener);
  }

  /** Reads the whole table, so it is only for an execution whose state cannot say what it has. */
  public static void removeAll(EntityManager em, UUID executionId) {
    Sql.update(em, "delete from subscription where execution_id = ?", executionId);
  }

  /** Leaves a signal for every execution that waits for one of these keys, in one statement. */
  public static List<UUID> signal(EntityManager em, List<UUID> keys, Instant at) {
    if (keys.isEmpty()) {
      return List.of();
    }
    return Sql.list(
        em,
        """
        with signalled as (
          insert into signal (execution_id, number, kind, target, data, due_at)
          select execution_id, nextval('foreign_signal'), 'EVENT', 0, to_json(key)::text, ?::timestamptz
          from unnest(?::uuid[]) wanted,
            lateral (select distinct key, execution_id from subscription where key = wanted) s
          returning execution_id)
        select execution_id from signalled limit ?
        """,
        row -> row.uuid(0),
        at,
        keys,
        MOST_RETURNED);
  }

  public static long lastServed(EntityManager em, UUID executionId, String step, UUID key) {
    Long seq =
        Sql.first(
            em,
            "select seq from served_event where execution_id = ? and key = ? and step = ?",
            row -> row.number(0),
            executionId,
            key,
            step);
    return seq == null ? 0 : seq;
  }

  public static void markServed(
      EntityManager em, UUID executionId, String step, UUID key, long seq) {
    Sql.update(
        em,
        """
        insert into served_event (execution_id, key, step, seq) values (?, ?, ?, ?)
        on conflict (execution_id, key, step) do update set seq = excluded.seq
        """,
        executionId,
        key,
        step,
        seq);
  }
}
