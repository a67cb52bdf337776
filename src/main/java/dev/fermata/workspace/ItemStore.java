package dev.fermata.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fermata.platform.Sql;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Json;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named texts of one kind in each workspace. */
final class ItemStore {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_.-]{1,100}");
  private static final long PAGE_BYTES = 8L << 20;

  record Stored(String value, Instant updatedAt) {}

  private final String kind;

  ItemStore(String kind) {
    this.kind = kind;
  }

  /** Null also for a name that no item can have, as an expression may ask for anything. */
  @Nullable Stored read(EntityManager em, String workspace, String name) {
    if (!NAME.matcher(name).matches()) {
      return null;
    }
    List<Object[]> rows =
        em.createQuery(
                """
                select i.value, i.updatedAt from StoredItem i
                where i.workspace = :workspace and i.kind = :kind and i.name = :name
                """,
                Object[].class)
            .setFlushMode(FlushModeType.COMMIT)
            .setParameter("workspace", workspace)
            .setParameter("kind", kind)
            .setParameter("name", name)
            .getResultList();
    return rows.isEmpty() ? null : new Stored((String) rows.get(0)[0], (Instant) rows.get(0)[1]);
  }

  boolean put(EntityManager em, String workspace, String name, String value) {
    // Only a row that the statement inserted has no xmax.
    return Sql.list(
            em,
            """
            insert into workspace_item (workspace_id, kind, name, value, updated_at)
            values (?, ?, ?, ?, fermata_now())
            on conflict (workspace_id, kind, name)
            do update set value = excluded.value, updated_at = excluded.updated_at
            returning xmax = 0
            """,
            row -> row.flag(0),
            workspace,
            kind,
            checked(name),
            value)
        .get(0);
  }

  boolean delete(EntityManager em, String workspace, String name) {
    String sql = "delete from workspace_item where workspace_id = ? and kind = ? and name = ?";
    return Sql.update(em, sql, workspace, kind, checked(name)) > 0;
  }

  /** A page without values. */
  Page names(EntityManager em, String workspace, @Nullable String afterName, int limit) {
    List<Item> items =
        Sql.list(
            em,
            """
            select name, updated_at from workspace_item
            where workspace_id = ? and kind = ? and name > ? order by name limit ?
            """,
            row -> new Item(row.text(0), null, row.instant(1)),
            workspace,
            kind,
            afterName == null ? "" : checked(afterName),
            limit + 1L);
    return page(items, Math.min(limit, items.size()));
  }

  /** A page of JSON values, which ends with the one that takes it past its size. */
  Page values(EntityManager em, String workspace, @Nullable String afterName, int limit) {
    List<Item> items =
        Sql.list(
            em,
            """
            select name, updated_at,
                   case when row_number() over w <= ?
                         and sum(octet_length(value)) over w - octet_length(value) < ?
                        then value end
            from workspace_item
            where workspace_id = ? and kind = ? and name > ?
            window w as (order by name rows unbounded preceding)
            order by name limit ?
            """,
            row -> new Item(row.text(0), json(row.optionalText(2)), row.instant(1)),
            limit,
            PAGE_BYTES,
            workspace,
            kind,
            afterName == null ? "" : checked(afterName),
            limit + 1L);
    return page(items, (int) items.stream().filter(item -> item.value() != null).count());
  }

  /** Every JSON value by name, or null if names and values come to more than {@code mostBytes}. */
  @Nullable ObjectNode all(EntityManager em, String workspace, long mostBytes) {
    List<Item> items =
        Sql.list(
            em,
            """
            select name, updated_at,
                   case when sum(octet_length(name) + octet_length(value)) over () <= ?
                        then value end
            from workspace_item where workspace_id = ? and kind = ? order by name
            """,
            row -> new Item(row.text(0), json(row.optionalText(2)), row.instant(1)),
            mostBytes,
            workspace,
            kind);
    ObjectNode all = Json.object();
    for (Item item : items) {
      if (item.value() == null) {
        return null;
      }
      all.set(item.name(), item.value());
    }
    return all;
  }

  String checked(String name) {
    if (!NAME.matcher(name).matches()) {
      String shown = name.length() > 40 ? name.substring(0, 40) + "..." : name;
      throw new BadValueException(
          "%s cannot name a %s; use 1 to 100 letters, digits, '-', '_' and '.'"
              .formatted(Json.write(TextNode.valueOf(shown)), kind));
    }
    return name;
  }

  private static Page page(List<Item> found, int size) {
    return new Page(List.copyOf(found.subList(0, size)), size < found.size());
  }

  private static @Nullable JsonNode json(@Nullable String text) {
    return text == null ? null : Json.read(text);
  }
}
