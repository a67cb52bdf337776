package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import dev.fermata.execution.store.StoredText;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.platform.Conditions;
import dev.fermata.platform.Sql;
import dev.fermata.workflow.WorkflowNames;
import dev.fermata.workspace.Caller;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which of a workspace's executions a list or a bulk action means.
 *
 * @param from the earliest {@code createdAt}
 * @param to the {@code createdAt} that they all lie before
 */
public record ExecutionFilter(
    Set<ExecutionStatus> statuses,
    @Nullable String workflow,
    @Nullable Long revision,
    @Nullable String key,
    @Nullable Boolean handledError,
    @Nullable Instant from,
    @Nullable Instant to) {

  static final ExecutionFilter ALL =
      new ExecutionFilter(EnumSet.allOf(ExecutionStatus.class), null, null, null, null, null, null);

  public ExecutionFilter of(String workflowName) {
    return new ExecutionFilter(statuses, workflowName, revision, key, handledError, from, to);
  }

  ExecutionFilter among(Set<ExecutionStatus> allowed) {
    Set<ExecutionStatus> both =
        statuses.stream().filter(allowed::contains).collect(Collectors.toSet());
    return new ExecutionFilter(both, workflow, revision, key, handledError, from, to);
  }

  /**
   * The ids that match, newest first. Each status is read from its own range of an index, so a rare
   * one is found at once among a million others.
   *
   * @param liveWorkflows whether to leave out the executions of deleted workflows
   */
  List<UUID> select(
      EntityManager em, Caller caller, @Nullable UUID before, int most, boolean liveWorkflows) {
    Long workflowId =
        workflow == null ? null : WorkflowNames.get(em, caller.workspace(), workflow).id();
    var where = new Conditions();
    String order = "workspace_id";
    // An array of one keeps its column in the order, which the primary key then cannot give.
    if (key != null) {
      where.add(
          "workspace_id = any(array[?::text]) and business_key = ?",
          caller.workspace(),
          requireNonNull(StoredText.write(key)));
      where.given("workflow_id is not distinct from ?", workflowId);
      where.add("status is not distinct from wanted");
    } else if (workflowId != null) {
      where.add("workflow_id = any(array[?::bigint]) and status = wanted", workflowId);
      order = "workflow_id";
    } else {
      where.add("workspace_id = any(array[?::text]) and status = wanted", caller.workspace());
    }
    where
        .given("revision = ?", revision)
        .given("(handled_error is not null) = ?", handledError)
        .given("id > ?", from == null ? null : ExecutionIds.boundary(from))
        .given("id < ?", to == null ? null : ExecutionIds.boundary(to))
        .given("id < ?", before);
    if (liveWorkflows) {
      where.add("workflow_id not in (select id from workflow where deleted_at is not null)");
    }
    return Sql.list(
        em,
        """
        select e.id from unnest(?::text[]) wanted, lateral (
          select id from execution where %s order by %s desc, id desc limit %d) e
        order by e.id desc limit %d
        """
            .formatted(where.sql(), order, most, most),
        row -> row.uuid(0),
        where.parameters(statuses));
  }
}
