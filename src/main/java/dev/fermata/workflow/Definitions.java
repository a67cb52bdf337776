package dev.fermata.workflow;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fermata.definition.Definition;
import dev.fermata.definition.DefinitionReader;
import dev.fermata.value.Json;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;

/** The definitions of stored revisions, each compiled once. */
@Singleton
public class Definitions {
  /** A compiled definition takes some ten times the memory of its text. */
  private static final long CACHED_CHARACTERS = 8L << 20;

  private record Compiled(Definition definition, int characters) {}

  private final DefinitionReader reader;
  private final Cache<Revision.Key, Compiled> cache =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHED_CHARACTERS)
          .<Revision.Key, Compiled>weigher((key, compiled) -> compiled.characters())
          .build();

  @Inject
  public Definitions(DefinitionReader reader) {
    this.reader = reader;
  }

  public Definition get(EntityManager em, long workflowId, int revision) {
    return cache.get(new Revision.Key(workflowId, revision), key -> compile(em, key)).definition();
  }

  private Compiled compile(EntityManager em, Revision.Key key) {
    String text = em.find(Revision.class, key).definition();
    return new Compiled(reader.load(Json.read(text)), text.length());
  }
}
