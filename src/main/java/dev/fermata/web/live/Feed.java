package dev.fermata.web.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fermata.execution.LiveViews;
import dev.fermata.execution.LiveViews.Glance;
import dev.fermata.execution.store.RunOutline;
import dev.fermata.platform.DatabaseUnavailableException;
import dev.fermata.queue.LiveHint;
import dev.fermata.queue.LiveHints;
import dev.fermata.value.Json;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;

/**
 * Turns hints into updates. One thread reads what is stored and sends that, so a subscriber never
 * sees an execution go back in time, in whatever order its hints came.
 */
final class Feed implements LiveHints.Listener {
  /** The pause after a turn, in which hints of the same execution merge. */
  private static final Duration GATHERING = Duration.ofMillis(100);

  private static final Duration LOOK_ANYWAY = Duration.ofSeconds(1);
  private static final int MOST_PER_LOOK = 1_000;
  private static final int LOOKS_BETWEEN_RESYNCS = 5;

  private final Audience audience;
  private final LiveViews views;
  private final LiveHints hints;
  private final Backlog backlog = new Backlog();
  private final Queue<UUID> toLookAt = new ArrayDeque<>();
  private final Set<UUID> hintedSinceLook = new HashSet<>();
  private long nextLook = System.nanoTime();
  private int looksWithoutRedis;

  Feed(Audience audience, LiveViews views, LiveHints hints) {
    this.audience = audience;
    this.views = views;
    this.hints = hints;
  }

  @Override
  public boolean isListening() {
    return !audience.isEmpty();
  }

  @Override
  public void changed(LiveHint hint) {
    String workspace = hint.workspace();
    if (audience.has(Subject.ofExecution(workspace, hint.executionId()))) {
      backlog.addSingledOut(hint);
    } else if (audience.has(Subject.ofWorkflow(workspace, hint.workflow()))) {
      backlog.add(hint, System.nanoTime());
    } else if (audience.has(Subject.ofWorkspace(workspace))) {
      backlog.add(hint.withoutRuns(), System.nanoTime());
    }
  }

  @Override
  public void missed() {
    audience.ofAny(subject -> true).forEach(Client::oweResync);
  }

  /** Has the execution's state sent to those of its subscribers who lack it. */
  void greet(UUID executionId) {
    backlog.greet(executionId);
  }

  void turn() throws InterruptedException {
    backlog.await(nextLook);
    Backlog.Batch batch = backlog.take(System.nanoTime());
    batch.drained().forEach(this::resyncLists);
    try {
      tell(batch.hints());
    } catch (DatabaseUnavailableException e) {
      batch.hints().forEach(this::changed);
      throw e;
    } catch (RuntimeException e) {
      missed();
      throw e;
    }
    lookAt(batch.greeted());
    if (System.nanoTime() - nextLook >= 0) {
      nextLook = System.nanoTime() + LOOK_ANYWAY.toNanos();
      lookAnyway();
    }
    if (!batch.isEmpty()) {
      Thread.sleep(GATHERING.toMillis());
    }
  }

  private void tell(List<LiveHint> batch) {
    var merged = new LinkedHashMap<UUID, LiveHint>();
    batch.forEach(hint -> merged.merge(hint.executionId(), hint, LiveHint::and));
    var wanted = new LinkedHashMap<UUID, List<Integer>>();
    merged.forEach((id, hint) -> wanted.put(id, requireNonNullElse(hint.runs(), List.of())));
    for (Glance glance : views.read(wanted)) {
      tell(glance, requireNonNull(merged.get(glance.id())).runs() != null);
    }
  }

  /** A client gets each update once, however many of its subscriptions cover it. */
  private void tell(Glance glance, boolean hasAllRuns) {
    Set<Client> followers = Set.copyOf(followers(glance));
    var clients = new HashSet<>(followers);
    clients.addAll(audience.of(Subject.ofWorkflow(glance.workspace(), glance.workflow())));
    if (!hasAllRuns) {
      clients.forEach(Client::oweResync);
    }
    for (RunOutline run : glance.runs()) {
      String update = Json.write(glance.stepUpdate(run));
      clients.forEach(client -> client.push(update));
    }
    clients.addAll(audience.of(Subject.ofWorkspace(glance.workspace())));
    String update = Json.write(glance.jobUpdate());
    for (Client client : clients) {
      if (followers.contains(client)) {
        client.pushIfNew(glance.id(), glance.version(), update);
        hintedSinceLook.add(glance.id());
      } else {
        client.push(update);
      }
    }
  }

  /**
   * Finds the changes whose hints were lost. Workflows and workspaces cannot be looked over so
   * cheaply, and while other nodes cannot be heard, their subscribers are told to do it.
   */
  private void lookAnyway() {
    looksWithoutRedis = hints.canHearOthers() ? 0 : looksWithoutRedis + 1;
    if (looksWithoutRedis >= LOOKS_BETWEEN_RESYNCS) {
      looksWithoutRedis = 0;
      audience.ofAny(subject -> subject.executionId() == null).forEach(Client::oweResync);
    }
    if (toLookAt.isEmpty()) {
      toLookAt.addAll(audience.executions());
    }
    var ids = new ArrayList<UUID>();
    while (ids.size() < MOST_PER_LOOK && !toLookAt.isEmpty()) {
      ids.add(toLookAt.remove());
    }
    // A busy execution would often be found changed just ahead of its next hint.
    ids.removeAll(hintedSinceLook);
    hintedSinceLook.clear();
    lookAt(ids);
  }

  private void lookAt(List<UUID> ids) {
    var wanted = new LinkedHashMap<UUID, List<Integer>>();
    ids.forEach(id -> wanted.put(id, List.of()));
    for (Glance glance : views.read(wanted)) {
      String update = Json.write(glance.jobUpdate());
      for (Client client : followers(glance)) {
        // No hint has said which of its steps changed.
        if (client.pushIfNew(glance.id(), glance.version(), update)) {
          client.oweResync();
        }
      }
    }
  }

  private Set<Client> followers(Glance glance) {
    return audience.of(Subject.ofExecution(glance.workspace(), glance.id()));
  }

  private void resyncLists(String workspace) {
    audience
        .ofAny(subject -> subject.executionId() == null && subject.workspace().equals(workspace))
        .forEach(Client::oweResync);
  }
}
