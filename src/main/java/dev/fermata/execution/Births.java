package dev.fermata.execution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.fermata.definition.Definition;
import dev.fermata.definition.OnDuplicate;
import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.Origin;
import dev.fermata.execution.store.StartKeys;
import dev.fermata.interpreter.Failure;
import dev.fermata.interpreter.Payload;
import dev.fermata.interpreter.Signal;
import dev.fermata.interpreter.State;
import dev.fermata.interpreter.World;
import dev.fermata.spi.StepException;
import dev.fermata.value.RefusedException;
import dev.fermata.workflow.Definitions;
import dev.fermata.workflow.Workflow;
import dev.fermata.workflow.WorkflowNames;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes executions, unless one has the same idempotency key or business key already. */
@Singleton
class Births {

  /**
   * A new execution, with what its first transition need not look up again.
   *
   * @param doom why it is made only to be recorded as failed
   */
  record Born(
      ExecutionRow row, State state, Payload input, boolean hasRoom, @Nullable Failure doom) {}

  /**
   * The execution that a start stands for.
   *
   * @param born null if it existed already
   * @param replaced the executions that were told to cancel in its favour
   */
  record Birth(UUID id, @Nullable Born born, List<UUID> replaced) {
    static Birth existing(UUID id) {
      return new Birth(id, null, List.of());
    }
  }

  /**
   * What makes a start happen only once.
   *
   * @param bindsInput whether a repeat with another input is refused
   */
  record Once(String key, boolean bindsInput) {}

  private record Order(Workflow workflow, JsonNode input, Origin origin, UUID id, Instant now) {
    static Order of(Work work, Workflow workflow, JsonNode input, Origin origin) {
      Instant now = work.birthTime(workflow.id());
      return new Order(workflow, input, origin, ExecutionIds.at(now), now);
    }
  }

  private final Definitions definitions;
  private final SlotQueue slots;

  @Inject
  Births(Definitions definitions, SlotQueue slots) {
    this.definitions = definitions;
    this.slots = slots;
  }

  Birth make(Work work, Workflow workflow, JsonNode input, Origin origin, @Nullable Once once) {
    Order order = Order.of(work, workflow, input, origin);
    if (once == null) {
      return make(work, order);
    }
    work.requireOwn();
    JsonNode bound = once.bindsInput() ? input : NullNode.getInstance();
    UUID first = StartKeys.claim(work.em, workflow.id(), once.key(), bound, order.id());
    if (!first.equals(order.id())) {
      return Birth.existing(first);
    }
    Birth birth = make(work, order);
    if (birth.born() == null) {
      StartKeys.redirect(work.em, workflow.id(), once.key(), birth.id());
    }
    return birth;
  }

  Born doomed(Work work, Workflow workflow, JsonNode input, Origin origin, Failure doom) {
    return persist(work, Order.of(work, workflow, input, origin), null, false, doom);
  }

  /** The child begins in a transaction of its own. A refusal fails the parent's step. */
  World.Child child(Work work, ExecutionRow parent, String name, JsonNode input, boolean awaited) {
    work.requireOwn();
    Order order;
    Birth birth;
    try {
      Workflow workflow =
          WorkflowNames.require(
              WorkflowNames.findToStart(work.em, parent.workspaceId(), name), name);
      order = Order.of(work, workflow, input, Origin.childOf(parent, awaited));
      birth = make(work, order);
    } catch (RefusedException e) {
      throw e.kind() == RefusedException.Kind.TOO_MANY
          ? StepException.passing(e.code(), e.getMessage())
          : StepException.permanent(e.code(), e.getMessage());
    }
    if (birth.born() != null) {
      work.send(List.of(birth.id()), Signal.Kind.CONTINUE, null, order.now());
    } else if (awaited && parent.descendsFrom(work.em, birth.id())) {
      throw StepException.permanent(
          "invalid_key",
          "the child's key is that of this execution or one above it, so it would wait for itself");
    } else if (awaited) {
      work.send(List.of(birth.id()), Signal.Kind.WATCH, parent.id().toString(), order.now());
    }
    return new World.Child(birth.id(), birth.born() != null);
  }

  private Birth make(Work work, Order order) {
    Workflow workflow = order.workflow();
    Definition definition = definitions.get(work.em, workflow.id(), workflow.revision());
    try {
      String key = BusinessKeys.render(definition, order.input(), order.now());
      List<UUID> sameKey = List.of();
      if (key != null && definition.onDuplicate() != OnDuplicate.ALLOW) {
        work.requireOwn();
        work.locksKeys = true;
        sameKey = BusinessKeys.unfinished(work, workflow, key);
      }
      if (definition.onDuplicate() == OnDuplicate.IGNORE && !sameKey.isEmpty()) {
        return Birth.existing(sameKey.get(0));
      }
      boolean hasRoom = slots.admitsNew(work, workflow.id());
      work.send(sameKey, Signal.Kind.CANCEL, "replaced by execution " + order.id(), order.now());
      return new Birth(order.id(), persist(work, order, key, hasRoom, null), sameKey);
    } catch (RefusedException e) {
      if (!order.origin().unattended()) {
        throw e;
      }
      Failure doom = Failure.of(e.code(), e.getMessage());
      return new Birth(order.id(), persist(work, order, null, false, doom), List.of());
    }
  }

  private static Born persist(
      Work work, Order order, @Nullable String key, boolean hasRoom, @Nullable Failure doom) {
    Payload input = Payload.of(order.input());
    Origin origin = order.origin();
    State state =
        State.initial(input, origin.awaited() ? origin.parent() : null)
            .startedByEvent(origin.event());
    var row =
        new ExecutionRow(order.id(), order.workflow(), origin, key, input, state, order.now());
    work.em.persist(row);
    return new Born(row, state, input, hasRoom, doom);
  }
}
