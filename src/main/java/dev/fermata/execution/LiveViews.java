package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.RunOutline;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.interpreter.StepStatus;
import dev.fermata.platform.Database;
import dev.fermata.platform.Sql;
import dev.fermata.value.Json;
import dev.fermata.value.RefusedException;
import dev.fermata.workflow.WorkflowNames;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Executions as live updates show them: many in one read, and none of their large values. */
@Singleton
public class LiveViews {
  /** The fences keep the planner on the primary keys. */
  private static final String SELECT =
      """
      select wanted.id, e.version, e.workspace_id, w.name, e.business_key, e.status,
        case when e.status = 'SUSPENDED' then (
          select reason from (select number, status, reason from waitpoint
            where execution_id = wanted.id order by number desc offset 0) own
          where status = 'PENDING' order by number desc limit 1) end,
        case when wanted.with_runs then e.journal end
      from unnest(?::uuid[], ?::boolean[]) with ordinality wanted (id, with_runs, place),
        lateral (select xmin::text as version, workspace_id, workflow_id, business_key, status,
            journal
          from execution where id = wanted.id offset 0) e,
        lateral (select name from workflow where id = e.workflow_id offset 0) w
      order by place
      """;

  /**
   * An execution at one moment. Its key and reason are JSON text.
   *
   * @param version differs after every change
   * @param reason that of the latest waitpoint, while it is suspended
   * @param runs those that were asked for
   */
  public record Glance(
      UUID id,
      String version,
      String workspace,
      String workflow,
      @Nullable String key,
      ExecutionStatus status,
      @Nullable String reason,
      List<RunOutline> runs) {

    public ObjectNode jobUpdate() {
      ObjectNode json = update("job_update");
      json.set("key", Json.raw(key));
      return json.put("status", status.label()).set("message", Json.raw(reason));
    }

    /** A container is stored as running; while the execution is suspended, so is it. */
    public ObjectNode stepUpdate(RunOutline run) {
      boolean rests = status == ExecutionStatus.SUSPENDED && run.status() == StepStatus.RUNNING;
      ObjectNode json =
          update("step_update")
              .put("stepRunId", run.number())
              .put("name", run.name())
              .put("stepType", run.type());
      json.set("scope", Json.raw(Objects.requireNonNullElse(run.scope(), "[]")));
      return json.put("status", (rests ? StepStatus.SUSPENDED : run.status()).label())
          .put("attempts", run.attempts())
          .put("startedAt", ExecutionViews.format(run.startedAt()))
          .put("finishedAt", ExecutionViews.format(run.finishedAt()));
    }

    private ObjectNode update(String type) {
      return Json.object()
          .put("type", type)
          .put("executionId", id.toString())
          .put("workflowId", workflow);
    }
  }

  private final Database database;

  @Inject
  LiveViews(Database database) {
    this.database = database;
  }

  /** Takes executions, each with the numbers of some runs. Any that is gone is left out. */
  public List<Glance> read(Map<UUID, List<Integer>> wanted) {
    return wanted.isEmpty() ? List.of() : database.transaction(em -> read(em, wanted));
  }

  public void requireExecution(Caller caller, UUID id) {
    if (read(Map.of(id, List.of())).stream()
        .noneMatch(found -> found.workspace().equals(caller.workspace()))) {
      throw RefusedException.notFound("execution", id.toString());
    }
  }

  public void requireWorkflow(Caller caller, String name) {
    database.transaction(em -> WorkflowNames.get(em, caller.workspace(), name));
  }

  private static List<Glance> read(EntityManager em, Map<UUID, List<Integer>> wanted) {
    var inTables = new HashMap<UUID, List<Integer>>();
    var glances = new LinkedHashMap<UUID, Glance>();
    Sql.list(
            em,
            SELECT,
            row -> {
              UUID id = row.uuid(0);
              List<Integer> numbers = requireNonNull(wanted.get(id));
              byte[] journal = row.optionalBytes(7);
              var runs = new ArrayList<RunOutline>();
              if (journal == null) {
                inTables.put(id, numbers);
              } else {
                runs.addAll(RunOutline.inJournal(id, journal, numbers));
              }
              return new Glance(
                  id,
                  row.text(1),
                  row.text(2),
                  row.text(3),
                  row.optionalText(4),
                  ExecutionStatus.valueOf(row.text(5)),
                  row.optionalText(6),
                  runs);
            },
            wanted.keySet(),
            wanted.values().stream().map(numbers -> !numbers.isEmpty()).toList())
        .forEach(glance -> glances.put(glance.id(), glance));
    RunOutline.inTables(em, inTables)
        .forEach(run -> requireNonNull(glances.get(run.executionId())).runs().add(run));
    return List.copyOf(glances.values());
  }
}
