package com.example.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.spi.CallContext;
import dev.fermata.spi.Field;
import dev.fermata.spi.Shape;
import dev.fermata.spi.StepHandler;
import dev.fermata.spi.StepType;

/**
 * Suspends until enough people have approved, or one has refused. Each answers by resuming the
 * execution with the payload {@code {"by": "legal", "approved": true}}.
 */
public final class ApprovalHandler implements StepHandler {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  @Override
  public StepType type() {
    return StepType.of(
        "contracts.approve",
        "Waits until enough people have approved.",
        Field.required("subject", Shape.Plain.TEXT, "What they are asked to approve."),
        Field.optional("needed", new Shape.Whole(1, 10), "How many must approve. Default 1."));
  }

  @Override
  public boolean isSuspendable() {
    return true;
  }

  @Override
  public JsonNode call(ObjectNode config, CallContext context) {
    if (!context.isResuming()) {
      return waitForMore(config, JSON.arrayNode(), context);
    }
    // The payload is merged over the saved state, so this holds "approvedBy" and the new answer.
    ObjectNode state = context.getSavedState();
    ArrayNode approvedBy = state.withArrayProperty("approvedBy");
    JsonNode by = state.path("by");
    JsonNode approved = state.path("approved");
    if (!by.isTextual() || !approved.isBoolean()) {
      // Failing here would throw away the approvals given so far.
      return waitForMore(config, approvedBy, context);
    }
    if (!approved.booleanValue()) {
      return decision(false, approvedBy).set("refusedBy", by);
    }
    if (approvedBy.valueStream().noneMatch(by::equals)) {
      approvedBy.add(by);
    }
    return approvedBy.size() < needed(config)
        ? waitForMore(config, approvedBy, context)
        : decision(true, approvedBy);
  }

  /** Saves only the list, so that one answer is never read again as part of the next. */
  private static JsonNode waitForMore(
      ObjectNode config, ArrayNode approvedBy, CallContext context) {
    ObjectNode state = JSON.objectNode().set("approvedBy", approvedBy);
    ObjectNode metadata = JSON.objectNode().put("missing", needed(config) - approvedBy.size());
    String reason = "Waiting for approval of " + config.path("subject").asText();
    return context.suspendWorkflow(reason, state, metadata);
  }

  private static ObjectNode decision(boolean approved, ArrayNode approvedBy) {
    return JSON.objectNode().put("approved", approved).set("approvedBy", approvedBy);
  }

  private static int needed(ObjectNode config) {
    return config.path("needed").asInt(1);
  }
}
