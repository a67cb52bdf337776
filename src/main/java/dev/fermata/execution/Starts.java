package dev.fermata.execution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.Origin;
import dev.fermata.interpreter.Cause;
import dev.fermata.interpreter.Changes;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.value.Json;
import dev.fermata.value.RefusedException;
import dev.fermata.workflow.Workflow;
import dev.fermata.workflow.WorkflowNames;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Starts executions for requests and triggers. One that reaches a wait takes a single commit. */
@Singleton
public class Starts {
  /** Several starts share a commit only for so long, as they keep each other's locks. */
  private static final Duration LONGEST_GROUP = Duration.ofMillis(100);

  /** One execution to start by hand. */
  public record Request(JsonNode input, @Nullable String idempotencyKey) {}

  /**
   * One execution that a trigger starts.
   *
   * @param dedupeKey if it was seen before, nothing starts, whatever the input
   * @param sync whether a caller waits for an answer
   */
  public record Triggered(String by, JsonNode input, @Nullable String dedupeKey, boolean sync) {}

  /** The execution as the API shows it, and whether this request made it. */
  public record Started(ObjectNode execution, boolean created) {}

  /** What became of a start. */
  public record Brief(UUID id, boolean created, @Nullable AwaitedReply reply) {}

  private record Lane(Caller caller, String workflow) {}

  private final GroupCommit<Lane, Request, Supplier<Started>> groups =
      new GroupCommit<>(GroupCommit.PATIENCE, this::startTogether);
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

  /** One transaction in which executions are started. */
  public final class Starter {
    private final Work work;

    /** The executions whose signals are to be applied before the caller is answered. */
    private final List<UUID> hurried = new ArrayList<>();

    private boolean lastHadRoom;

    /** The latest execution that it made, as the API shows it. */
    private Supplier<ObjectNode> lastMade = Json::object;

    private Starter(Work work) {
      this.work = work;
    }

    public EntityManager em() {
      return work.em;
    }

    public Brief start(Workflow workflow, Triggered triggered) {
      String key = triggered.dedupeKey();
      // No header begins with a line break, so this cannot be an Idempotency-Key.
      Births.Once once = key == null ? null : new Births.Once("\n" + key, false);
      return start(
          workflow, triggered.input(), Origin.trigger(triggered.by()), once, triggered.sync());
    }

    private Brief start(Workflow workflow, Request request) {
      String key = request.idempotencyKey();
      Births.Once once = key == null ? null : new Births.Once(key, true);
      return start(workflow, request.input(), Origin.MANUAL, once, false);
    }

    private Brief start(
        Workflow workflow,
        JsonNode input,
        Origin origin,
        Births.@Nullable Once once,
        boolean sync) {
      Births.Birth birth = births.make(work, workflow, input, origin, once);
      hurried.addAll(birth.replaced());
      Births.Born born = birth.born();
      if (born == null) {
        return new Brief(birth.id(), false, null);
      }
      lastHadRoom = born.hasRoom();
      Changes changes;
      try {
        changes = transitions.begin(work, born, sync ? new Cause.SyncStart() : Cause.DUE);
      } catch (Work.NeedsItsOwn e) {
        work.em.remove(born.row());
        throw e;
      }
      lastMade = () -> views.ofNew(born.row().columns(workflow.name(), born.input()), changes);
      // A slot that had to be asked for under the lock came too late for the first transition.
      if (!born.row().begun() && changes.status() == ExecutionStatus.RUNNING) {
        hurried.add(birth.id());
      }
      return new Brief(birth.id(), true, sync ? AwaitedReply.of(birth.id(), changes) : null);
    }

    /** Slots are locked last, so only a start that will do nothing but queue can follow that. */
    private boolean canTakeAnother() {
      return !work.locksSlots || !(lastHadRoom || work.locksKeys);
    }

    private Workflow find(Caller caller, String name) {
      return WorkflowNames.require(
          WorkflowNames.findToStart(work.em, caller.workspace(), name), name);
    }
  }

  private record Committed<T extends @Nullable Object>(T result, List<UUID> hurried) {}

  /** Starts of one workflow that come together share a transaction, if they need nothing more. */
  public Started start(Caller caller, String workflow, Request request) {
    var lane = new Lane(caller, workflow);
    Optional<Supplier<Started>> started =
        request.idempotencyKey() == null ? groups.submit(lane, request) : Optional.empty();
    return started.map(Supplier::get).orElseGet(() -> startAlone(lane, request));
  }

  /** Each answer is left for its own thread to build, so that the group waits for none of them. */
  private List<Optional<Supplier<Started>>> startTogether(Lane lane, List<Request> requests) {
    if (requests.size() == 1) {
      Started started = startAlone(lane, requests.get(0));
      return List.of(Optional.of(() -> started));
    }
    Map<Integer, Supplier<Started>> made =
        commits.share(
            work -> {
              var starter = new Starter(work);
              Workflow workflow = starter.find(lane.caller(), lane.workflow());
              var started = new HashMap<Integer, Supplier<Started>>();
              for (int i = 0; i < requests.size() && work.hasTimeToShare(); i++) {
                try {
                  starter.start(workflow, requests.get(i));
                } catch (Work.NeedsItsOwn | RefusedException e) {
                  // The rest are of the same workflow, and would most likely fare the same.
                  break;
                }
                Supplier<ObjectNode> view = starter.lastMade;
                started.put(i, () -> new Started(view.get(), true));
              }
              return started;
            });
    return IntStream.range(0, requests.size())
        .mapToObj(i -> Optional.ofNullable(made.get(i)))
        .toList();
  }

  private Started startAlone(Lane lane, Request request) {
    Caller caller = lane.caller();
    Committed<Started> committed =
        commit(
            starter -> {
              Brief brief = starter.start(starter.find(caller, lane.workflow()), request);
              return brief.created()
                  ? new Started(starter.lastMade.get(), true)
                  : new Started(views.get(starter.em(), caller, brief.id()), false);
            });
    UUID id = UUID.fromString(committed.result().execution().get("id").asText());
    return committed.hurried().contains(id)
        ? new Started(views.get(caller, id), true)
        : committed.result();
  }

  /** Starts the first, and as many more as can share its commit; or none, if one is refused. */
  public List<Brief> startSome(Caller caller, String workflow, List<Request> requests) {
    return triggered(
        starter -> {
          long end = System.nanoTime() + LONGEST_GROUP.toNanos();
          Workflow found = starter.find(caller, workflow);
          var started = new ArrayList<Brief>();
          do {
            started.add(starter.start(found, requests.get(started.size())));
          } while (started.size() < requests.size()
              && starter.canTakeAnother()
              && System.nanoTime() - end < 0);
          return started;
        });
  }

  /** Runs a trigger's own work and its starts in one transaction. */
  public <T extends @Nullable Object> T triggered(Function<Starter, T> action) {
    return commit(action).result();
  }

  private <T extends @Nullable Object> Committed<T> commit(Function<Starter, T> action) {
    Committed<T> committed =
        commits.run(
            work -> {
              var starter = new Starter(work);
              return new Committed<>(action.apply(starter), starter.hurried);
            });
    wakes.hurry(committed.hurried());
    return committed;
  }
}
