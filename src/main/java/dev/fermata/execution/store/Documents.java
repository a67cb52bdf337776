package dev.fermata.execution.store;

import dev.fermata.interpreter.DocumentKey;
import dev.fermata.interpreter.Payload;
import dev.fermata.platform.Sql;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of the values that lie beside executions' states; see {@link DocumentKey}. */
public final class Documents {
  private Documents() {}

  public static @Nullable Payload find(EntityManager em, UUID executionId, DocumentKey key) {
    return one(em, "select body from document where %s", executionId, key);
  }

  /** Removes a document and returns it. */
  public static @Nullable Payload take(EntityManager em, UUID executionId, DocumentKey key) {
    return one(em, "delete from document where %s returning body", executionId, key);
  }

  private static @Nullable Payload one(
      EntityManager em, String sql, UUID executionId, DocumentKey key) {
    return Sql.first(
        em,
        sql.replace("%s", "execution_id = ? and run = ? and kind = ? and position = ?"),
        row -> Payload.stored(row.text(0)),
        executionId,
        key.run(),
        key.kind().name(),
        key.index());
  }

  public static Map<Integer, Payload> results(EntityManager em, UUID executionId, int run) {
    return Sql.list(
            em,
            "select position, body from document"
                + " where execution_id = ? and run = ? and kind = 'RESULT'",
            row -> Map.entry(row.integer(0), Payload.stored(row.text(1))),
            executionId,
            run)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public static void put(EntityManager em, UUID executionId, Map<DocumentKey, Payload> documents) {
    if (documents.isEmpty()) {
      return;
    }
    Set<DocumentKey> keys = documents.keySet();
    Sql.update(
        em,
        """
        insert into document (execution_id, run, kind, position, body)
        select ?::uuid, * from unnest(?::int[], ?::text[], ?::int[], ?::text[])
        on conflict (execution_id, run, kind, position) do update set body = excluded.body
        """,
        executionId,
        keys.stream().map(DocumentKey::run).toList(),
        keys.stream().map(key -> key.kind().name()).toList(),
        keys.stream().map(DocumentKey::index).toList(),
        documents.values().stream().map(Payload::text).toList());
  }

  public static void drop(EntityManager em, UUID executionId, Collection<Integer> runs) {
    if (!runs.isEmpty()) {
      Sql.update(
          em,
          "delete from document where execution_id = ? and run = any(?::int[])",
          executionId,
          runs);
    }
  }
}
