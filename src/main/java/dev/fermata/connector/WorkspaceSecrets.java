package dev.fermata.connector;

import org.jspecify.annotations.Nullable;

/** The secrets by which a workspace configures a connector. They never pass through a workflow. */
@FunctionalInterface
public interface WorkspaceSecrets {
  /** Null if the workspace has no secret of that name. */
  @Nullable String find(String workspace, String name);
}
