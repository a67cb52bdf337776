package dev.fermata.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fermata.value.Digests;
import jakarta.persistence.EntityManager;
import java.nio.ByteBuffer;

/** Named locks that PostgreSQL holds until the transaction ends, granted in order of asking. */
public final class Locks {
  private Locks() {}

  public static void take(EntityManager em, String... name) {
    Sql.first(em, "select 1 from pg_advisory_xact_lock(?)", row -> true, key(name));
  }

  public static void share(EntityManager em, String... name) {
    Sql.first(em, "select 1 from pg_advisory_xact_lock_shared(?)", row -> true, key(name));
  }

  private static long key(String... name) {
    return ByteBuffer.wrap(Digests.sha256(String.join("\n", name).getBytes(UTF_8))).getLong();
  }
}
