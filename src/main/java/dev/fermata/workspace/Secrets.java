package dev.fermata.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Json;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import org.jspecify.annotations.Nullable;

/** A workspace's secrets, stored encrypted. Only {@link #reveal} gives a value back. */
@Singleton
public class Secrets extends ItemKind {
  private final MasterKey key;

  @Inject
  Secrets(MasterKey key) {
    super("secret");
    this.key = key;
  }

  /** The value, or null if no secret has that name or could have it. */
  public @Nullable String reveal(EntityManager em, String workspace, String name) {
    ItemStore.Stored stored = store.read(em, workspace, name);
    return stored == null ? null : key.decrypt(workspace, name, stored.value());
  }

  @Override
  String toStored(String workspace, String name, JsonNode body) {
    JsonNode value = onlyValue(body);
    if (!value.isTextual() || value.textValue().isEmpty()) {
      throw new BadValueException("value: a secret must be a string that is not empty");
    }
    return key.encrypt(workspace, name, value.textValue());
  }

  @Override
  boolean showsValue() {
    return false;
  }

  @Override
  ObjectNode shown(String stored) {
    return Json.object();
  }
}
