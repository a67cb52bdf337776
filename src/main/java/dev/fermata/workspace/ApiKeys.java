package dev.fermata.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fermata.platform.Settings;
import dev.fermata.value.Digests;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Tells whose an API key is. */
@Singleton
public class ApiKeys {
  private static final Caller ADMIN = new Caller("default", "admin");

  private final byte[] adminHash;

  @Inject
  ApiKeys(Settings settings) {
    this.adminHash = hash(settings.adminKey());
  }

  /** Compares hashes, so the time taken tells nothing of the key or its length. */
  public @Nullable Caller owner(String key) {
    return MessageDigest.isEqual(hash(key), adminHash) ? ADMIN : null;
  }

  private static byte[] hash(String key) {
    return Digests.sha256(key.getBytes(UTF_8));
  }
}
