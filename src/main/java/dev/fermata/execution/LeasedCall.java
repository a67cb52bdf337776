package dev.fermata.execution;

import dev.fermata.definition.Step;
import dev.fermata.execution.store.Signals;
import dev.fermata.interpreter.Call;
import java.util.UUID;

/** A call whose lease this node holds, with the step that it belongs to. */
public record LeasedCall(UUID executionId, String workspace, Step step, Call call) {

  public Signals.Lease lease() {
    return new Signals.Lease(executionId, call.lease());
  }
}
