package dev.fermata.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import org.jspecify.annotations.Nullable;

/** A workspace's variables. Between transactions the last write wins. */
@Singleton
public class Globals {
  private final ItemStore store = new ItemStore("global");

  /** The value, or null if no global has that name or could have it. */
  public @Nullable JsonNode get(EntityManager em, String workspace, String name) {
    ItemStore.Stored stored = store.read(em, workspace, name);
    return stored == null ? null : Json.read(stored.value());
  }

  /** Every global by name, unless they come to more than {@code mostBytes}. */
  public ObjectNode all(EntityManager em, String workspace, long mostBytes) {
    ObjectNode all = store.all(em, workspace, mostBytes);
    if (all == null) {
      throw new BadValueException(
          "the globals together are over %s; read them one by one, as in global.name"
              .formatted(Limits.describe(Limit.MAX_OUTPUT_SIZE, mostBytes)));
    }
    return all;
  }

  /** Returns true if the global is new. Its row stays locked until the transaction ends. */
  public boolean put(EntityManager em, String workspace, String name, JsonNode value) {
    return store.put(em, workspace, name, Json.write(value));
  }

  /** Returns true if the global existed. */
  public boolean delete(EntityManager em, String workspace, String name) {
    return store.delete(em, workspace, name);
  }

  /** Up to {@code limit} globals; fewer once their values pass 8 MiB. */
  public Page list(EntityManager em, String workspace, @Nullable String afterName, int limit) {
    return store.values(em, workspace, afterName, limit);
  }

  public @Nullable Item find(EntityManager em, String workspace, String name) {
    ItemStore.Stored stored = store.read(em, workspace, store.checked(name));
    return stored == null ? null : new Item(name, Json.read(stored.value()), stored.updatedAt());
  }
}
