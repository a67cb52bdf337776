package dev.fermata.workspace;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import org.jspecify.annotations.Nullable;

/** A workspace's secrets, stored encrypted. Only {@link #reveal} gives a value back. */
@Singleton
public class Secrets {
  private final ItemStore store = new ItemStore("secret");
  private final MasterKey key;

  @Inject
  Secrets(MasterKey key) {
    this.key = key;
  }

  /** The value, or null if no secret has that name or could have it. */
  public @Nullable String reveal(EntityManager em, String workspace, String name) {
    ItemStore.Stored stored = store.read(em, workspace, name);
    return stored == null ? null : key.decrypt(workspace, name, stored.value());
  }

  /** Returns true if the secret is new. */
  public boolean put(EntityManager em, String workspace, String name, String value) {
    return store.put(em, workspace, name, key.encrypt(workspace, name, value));
  }

  /** Returns true if the secret existed. */
  public boolean delete(EntityManager em, String workspace, String name) {
    return store.delete(em, workspace, name);
  }

  public Page list(EntityManager em, String workspace, @Nullable String afterName, int limit) {
    return store.names(em, workspace, afterName, limit);
  }

  public @Nullable Item find(EntityManager em, String workspace, String name) {
    ItemStore.Stored stored = store.read(em, workspace, store.checked(name));
    return stored == null ? null : new Item(name, null, stored.updatedAt());
  }
}
