package dev.fermata.execution;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.HistoryStore;
import dev.fermata.execution.store.HistoryStore.Sized;
import dev.fermata.execution.store.StoredRun;
import dev.fermata.interpreter.ExecutionStatus;
import dev.fermata.platform.Database;
import dev.fermata.value.Json;
import dev.fermata.value.Page;
import dev.fermata.value.RefusedException;
import dev.fermata.workspace.Caller;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** An execution's step runs and events as the API shows them, oldest first. */
@Singleton
public class History {

  private final Database database;

  @Inject
  History(Database database) {
    this.database = database;
  }

  public Page events(Caller caller, UUID id, long afterSeq, int limit) {
    return database.transaction(
        em -> {
          List<ObjectNode> events =
              find(em, caller, id).history().events(afterSeq, afterSeq + limit + 1);
          List<ObjectNode> page = Page.fit(events, limit, event -> 0);
          return new Page(page, Page.cursor(page, events.size(), event -> event.get("seq")));
        });
  }

  public Page steps(Caller caller, UUID id, long afterRun, int limit) {
    return database.transaction(
        em -> {
          HistoryStore.Seen seen = find(em, caller, id);
          boolean suspended = seen.status() == ExecutionStatus.SUSPENDED;
          List<Sized> sizes = seen.history().sizes(afterRun, limit + 1);
          List<Sized> fitting = Page.fit(sizes, limit, Sized::bytes);
          List<ObjectNode> runs =
              seen.history().runs(afterRun, fitting.size()).stream()
                  .map(run -> view(run).toJson(suspended))
                  .toList();
          var snapshots = new VariableSnapshots(seen.history());
          List<Sized> page = fitting.subList(0, Page.fit(runs, limit, snapshots::fillIn).size());
          return new Page(
              runs.subList(0, page.size()), Page.cursor(page, sizes.size(), Sized::number));
        });
  }

  private static StepRunView view(StoredRun run) {
    return new StepRunView(
        run.name(),
        run.type(),
        Objects.requireNonNullElse(run.scope(), "[]"),
        run.status(),
        run.attempts(),
        run.input(),
        run.output(),
        run.error(),
        Json.read(Objects.requireNonNullElse(run.variables(), "{}")),
        run.startedAt(),
        run.finishedAt());
  }

  private static HistoryStore.Seen find(EntityManager em, Caller caller, UUID id) {
    HistoryStore.Seen seen = HistoryStore.find(em, caller.workspace(), id);
    if (seen == null) {
      throw RefusedException.notFound("execution", id.toString());
    }
    return seen;
  }
}
