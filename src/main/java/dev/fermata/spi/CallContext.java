package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a {@link StepHandler} knows about its call, and how it suspends its step. */
public interface CallContext {

  /** Whether a handler is called for the first time, or again after it suspended. */
  enum ExecutionType {
    BEGIN,
    RESUME
  }

  /**
   * A waitpoint that is stored already, so its link can be sent out at once.
   *
   * @param resumeUrl the link of a webhook waitpoint; {@code syncUrl} also waits for an answer
   */
  record CreatedWaitpoint(String id, @Nullable String resumeUrl, @Nullable String syncUrl) {}

  /** What resumed the step. A timer gives JSON null and two empty objects. */
  record ResumePayload(JsonNode body, JsonNode headers, JsonNode queryParams) {}

  String workspaceId();

  String executionId();

  String workflowId();

  String triggeredBy();

  /**
   * The execution's variables under {@code vars}, and the output of each step that has one under
   * {@code outputs}, as they stand when this is called.
   */
  JsonNode variables();

  /** The step's {@code type} or {@code handler} as written, which may be an alias. */
  String typeName();

  /** The same for every attempt at the same request. Each resumption is another request. */
  String idempotencyKey();

  /** How long the attempt may take in all. The engine aborts it then. */
  Duration timeout();

  /**
   * Registers what ends the call early, such as closing its socket. It runs on another thread when
   * the time is up or the step is cancelled, and at once if that has happened already.
   */
  void onAbort(Runnable abort);

  /**
   * Suspends the step once the handler returns, until someone resumes it through the API. The
   * handler is then called again. Write {@code return context.suspendWorkflow(...)}.
   *
   * @param state what {@link #getSavedState()} will give
   * @param metadata shown with the waitpoint
   * @throws IllegalStateException unless the handler {@link StepHandler#isSuspendable()}
   */
  JsonNode suspendWorkflow(String reason, ObjectNode state, ObjectNode metadata);

  /**
   * Stores a waitpoint for this step. Asking again for the same type, as after a crash, gives the
   * same one until the step has resumed.
   *
   * @throws IllegalStateException unless the handler {@link StepHandler#isSuspendable()}
   */
  CreatedWaitpoint createWaitpoint(WaitpointRequest request);

  /**
   * Suspends the step once the handler returns, until that waitpoint completes, which it may have
   * done already. Write {@code return context.waitForWaitpoint(id)}.
   */
  JsonNode waitForWaitpoint(String id);

  ExecutionType executionType();

  default boolean isResuming() {
    return executionType() == ExecutionType.RESUME;
  }

  /**
   * The state that the handler suspended with, with the resume call's {@code payload} merged over
   * it.
   *
   * @throws IllegalStateException unless {@link #isResuming()}
   */
  ObjectNode getSavedState();

  /**
   * What the link's caller, or the resume call, sent.
   *
   * @throws IllegalStateException unless {@link #isResuming()}
   */
  ResumePayload resumePayload();
}
