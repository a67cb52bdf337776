package dev.fermata.execution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.workflow.Workflow;
import dev.fermata.workflow.WorkflowNames;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Starts executions on request. One that reaches a wait takes a single commit. */
@Singleton
public class Starts {

  /** One execution to start. */
  public record Request(JsonNode input, @Nullable String idempotencyKey) {}

  /** The execution as the API shows it, and whether this request made it. */
  public record Started(ObjectNode execution, boolean created) {}

  /** What became of one request of several. */
  public record Brief(UUID id, boolean created) {}

  private record Committed(Births.Birth birth, ObjectNode execution) {}

  private final Commits commits;
  private final Births births;
  private final Transitions transitions;
  private final Wakes wakes;
  private final ExecutionViews views;

  @Inject
  Starts(
      Commits commits, Births births, Transitions transitions, Wakes wakes, ExecutionViews views) {
    this.commits = commits;
    this.births = births;
    this.transitions = transitions;
    this.wakes = wakes;
    this.views = views;
  }

  public Started start(Caller caller, String workflow, Request request) {
    Committed committed =
        commits.run(
            work -> {
              Births.Birth birth = start(work, find(work, caller, workflow), request);
              work.em.flush();
              return new Committed(birth, views.get(work.em, caller, birth.id()));
            });
    Births.Birth birth = committed.birth();
    Births.Born born = birth.born();
    wakes.hurry(birth.replaced());
    // A slot that had to be asked for under the lock came too late for the first transition.
    boolean admittedLate =
        born != null && !born.row().begun() && born.row().status() == ExecutionStatus.RUNNING;
    if (admittedLate && wakes.hurry(List.of(birth.id()))) {
      return new Started(views.get(caller, birth.id()), true);
    }
    return new Started(committed.execution(), born != null);
  }

  /** Starts them all in one commit, or none if one is refused. */
  public List<Brief> startAll(Caller caller, String workflow, List<Request> requests) {
    List<Births.Birth> all =
        commits.run(
            work -> {
              Workflow found = find(work, caller, workflow);
              return requests.stream().map(request -> start(work, found, request)).toList();
            });
    all.forEach(birth -> wakes.hurry(birth.replaced()));
    return all.stream().map(birth -> new Brief(birth.id(), birth.born() != null)).toList();
  }

  private Births.Birth start(Work work, Workflow workflow, Request request) {
    Births.Birth birth =
        births.requested(work, workflow, request.input(), request.idempotencyKey());
    if (birth.born() != null) {
      transitions.begin(work, birth.born());
    }
    return birth;
  }

  private static Workflow find(Work work, Caller caller, String name) {
    return WorkflowNames.require(
        WorkflowNames.findToStart(work.em, caller.workspace(), name), name);
  }
}
