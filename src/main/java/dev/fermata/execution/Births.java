package dev.fermata.execution;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.definition.Definition;
import dev.fermata.definition.OnDuplicate;
import dev.fermata.execution.store.Documents;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.StartKeys;
import dev.fermata.execution.store.StoredText;
import dev.fermata.expression.Escaping;
import dev.fermata.expression.ExpressionException;
import dev.fermata.expression.Scope;
import dev.fermata.expression.Template;
import dev.fermata.interpreter.DocumentKey;
import dev.fermata.interpreter.Payload;
import dev.fermata.interpreter.Signal;
import dev.fermata.interpreter.State;
import dev.fermata.interpreter.World;
import dev.fermata.platform.DatabaseClock;
import dev.fermata.platform.Locks;
import dev.fermata.platform.Sql;
import dev.fermata.spi.StepException;
import dev.fermata.value.Json;
import dev.fermata.value.RefusedException;
import dev.fermata.workflow.Definitions;
import dev.fermata.workflow.Workflow;
import dev.fermata.workflow.WorkflowNames;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes executions, for a request or for a parent, unless one has the same key already. */
@Singleton
class Births {
  private static final int LONGEST_KEY = 255;

  /** A new execution, with what its first transition need not look up again. */
  record Born(ExecutionRow row, Payload input, boolean hasRoom, Instant at) {}

  /**
   * The execution that a start stands for.
   *
   * @param born null if it existed already
   * @param replaced the executions that were told to cancel in its favour
   */
  record Birth(UUID id, @Nullable Born born, List<UUID> replaced) {}

  private final Definitions definitions;
  private final SlotQueue slots;

  @Inject
  Births(Definitions definitions, SlotQueue slots) {
    this.definitions = definitions;
    this.slots = slots;
  }

  Birth requested(Work work, Workflow workflow, JsonNode input, @Nullable String idempotencyKey) {
    Instant now = DatabaseClock.now(work.em);
    UUID id = ExecutionIds.at(now);
    if (idempotencyKey == null) {
      return make(work, workflow, input, new Origin(id, now, null, false));
    }
    UUID first = StartKeys.claim(work.em, workflow.id(), idempotencyKey, input, id);
    if (!first.equals(id)) {
      return new Birth(first, null, List.of());
    }
    Birth birth = make(work, workflow, input, new Origin(id, now, null, false));
    if (birth.born() == null) {
      StartKeys.redirect(work.em, workflow.id(), idempotencyKey, birth.id());
    }
    return birth;
  }

  /** The child begins in a transaction of its own. A refusal fails the parent's step. */
  World.Child child(Work work, ExecutionRow parent, String name, JsonNode input, boolean watch) {
    Instant now = DatabaseClock.now(work.em);
    Birth birth;
    try {
      Workflow workflow =
          WorkflowNames.require(
              WorkflowNames.findToStart(work.em, parent.workspaceId(), name), name);
      birth = make(work, workflow, input, new Origin(ExecutionIds.at(now), now, parent, watch));
    } catch (RefusedException e) {
      throw e.kind() == RefusedException.Kind.TOO_MANY
          ? StepException.passing(e.code(), e.getMessage())
          : StepException.permanent(e.code(), e.getMessage());
    }
    if (birth.born() != null) {
      work.send(List.of(birth.id()), Signal.Kind.CONTINUE, null, now);
    } else if (watch && birth.id().equals(parent.id())) {
      throw StepException.permanent(
          "invalid_key", "the child's key is this execution's own, so it would wait for itself");
    } else if (watch) {
      work.send(List.of(birth.id()), Signal.Kind.WATCH, parent.id().toString(), now);
    }
    return new World.Child(birth.id(), birth.born() != null);
  }

  private record Origin(UUID id, Instant now, @Nullable ExecutionRow parent, boolean watched) {}

  private Birth make(Work work, Workflow workflow, JsonNode input, Origin origin) {
    EntityManager em = work.em;
    Definition definition = definitions.get(em, workflow.id(), workflow.revision());
    String key = key(definition, input, origin.now());
    List<UUID> sameKey =
        key == null || definition.onDuplicate() == OnDuplicate.ALLOW
            ? List.of()
            : unfinishedWithKey(em, workflow, key);
    if (definition.onDuplicate() == OnDuplicate.IGNORE && !sameKey.isEmpty()) {
      return new Birth(sameKey.get(0), null, List.of());
    }
    boolean hasRoom = slots.admitsNew(em, workflow.id());
    work.send(sameKey, Signal.Kind.CANCEL, "replaced by execution " + origin.id(), origin.now());
    Payload payload = Payload.of(input);
    ExecutionRow parent = origin.parent();
    State state = State.initial(payload, parent != null && origin.watched() ? parent.id() : null);
    var row = new ExecutionRow(origin.id(), workflow, parent, key, state, origin.now());
    em.persist(row);
    Documents.put(em, row.id(), Map.of(DocumentKey.INPUT, payload));
    return new Birth(row.id(), new Born(row, payload, hasRoom, origin.now()), sameKey);
  }

  /** Holds the key's lock, so that of two starts with one key the second sees the first. */
  private static List<UUID> unfinishedWithKey(EntityManager em, Workflow workflow, String key) {
    Locks.take(em, "key", Long.toString(workflow.id()), key);
    em.flush();
    return Sql.list(
        em,
        """
        select id from execution e
        where workspace_id = ? and business_key = ? and workflow_id = ? and finished_at is null
          and not exists (select from signal where execution_id = e.id and kind = 'CANCEL')
        order by id
        """,
        row -> row.uuid(0),
        workflow.workspaceId(),
        StoredText.write(key),
        workflow.id());
  }

  private static @Nullable String key(Definition definition, JsonNode input, Instant now) {
    Template template = definition.key();
    if (template == null) {
      return null;
    }
    JsonNode key;
    try {
      key = template.render(new TriggerScope(input, now), Escaping.NONE);
    } catch (ExpressionException e) {
      throw invalidKey(e.getMessage());
    }
    if (key.isContainerNode() || key.isNull()) {
      throw invalidKey("it must be a string or a number, not " + Json.typeOf(key));
    }
    String text = key.isTextual() ? key.textValue() : Json.write(key);
    if (text.isEmpty() || text.length() > LONGEST_KEY) {
      throw invalidKey("it must have 1 to " + LONGEST_KEY + " characters, not " + text.length());
    }
    return text;
  }

  private static RefusedException invalidKey(String why) {
    return RefusedException.Kind.UNPROCESSABLE.because(
        "invalid_key", "the workflow's key cannot be made from this input: " + why);
  }

  private record TriggerScope(JsonNode trigger, Instant now) implements Scope {
    @Override
    public @Nullable JsonNode root(String name) {
      return name.equals("trigger") ? trigger : null;
    }
  }
}
