package dev.fermata.execution;

import static java.util.Objects.requireNonNull;

import dev.fermata.platform.Database;
import dev.fermata.queue.Announcements;
import dev.fermata.queue.DelayQueue;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the engine's transactions, and releases their effects after the commit and only then. */
@Singleton
public class Commits {
  private final Database database;
  private final DelayQueue queue;
  private final Announcements announcements;
  private volatile @Nullable CallListener workers;

  @Inject
  public Commits(Database database, DelayQueue queue, Announcements announcements) {
    this.database = database;
    this.queue = queue;
    this.announcements = announcements;
  }

  /** A call that finds no listener is not lost: its lease lapses, and it is handed out again. */
  public void sendCallsTo(CallListener listener) {
    workers = listener;
  }

  <T extends @Nullable Object> T run(Function<Work, T> action) {
    var last = new AtomicReference<Work>();
    T result =
        database.transaction(
            em -> {
              var work = new Work(em);
              last.set(work);
              return action.apply(work);
            });
    release(requireNonNull(last.get()));
    return result;
  }

  private void release(Work work) {
    CallListener listener = workers;
    if (listener != null) {
      work.endedLeases.forEach(listener::abort);
      work.calls.forEach(listener::begin);
    }
    if (!work.due.isEmpty()) {
      queue.offer(work.due);
    }
    work.announced.forEach(announcements::publish);
  }
}
