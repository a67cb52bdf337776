package dev.fermata.web.live;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a subscription is to: an execution, a workflow, or with neither, the whole workspace. */
public record Subject(String workspace, @Nullable String workflow, @Nullable UUID executionId) {
  static Subject ofExecution(String workspace, UUID id) {
    return new Subject(workspace, null, id);
  }

  static Subject ofWorkflow(String workspace, String name) {
    return new Subject(workspace, name, null);
  }

  static Subject ofWorkspace(String workspace) {
    return new Subject(workspace, null, null);
  }
}
