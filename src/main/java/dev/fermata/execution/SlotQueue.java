package dev.fermata.execution;

import dev.fermata.execution.store.ExecutionRow;
import dev.fermata.execution.store.Signals;
import dev.fermata.execution.store.SlotTable;
import dev.fermata.interpreter.Signal;
import dev.fermata.platform.DatabaseClock;
import dev.fermata.platform.Locks;
import dev.fermata.platform.Settings;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import dev.fermata.value.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Hands out slots. After every change, under the workspace's lock, it grants all that it can; so
 * whoever still waits is held back by a limit, and a newcomer who finds room overtakes nobody.
 */
@Singleton
public class SlotQueue {
  private final Limits limits;
  private final Commits commits;

  @Inject
  SlotQueue(Settings settings, Commits commits) {
    this.limits = settings.limits();
    this.commits = commits;
  }

  /** Grants the slots that a raised limit has freed. */
  public void regrant() {
    for (String workspace : commits.run(work -> SlotTable.workspacesWithQueues(work.em))) {
      commits.run(
          work -> {
            lock(work, workspace);
            return grant(work, workspace, null);
          });
    }
  }

  boolean hasRoom(Work work, long workflowId, boolean begun) {
    return hasRoom(work.occupancy(workflowId), begun);
  }

  /** Whether a new execution can begin at once. Refuses it if it cannot and the queue is full. */
  boolean admitsNew(Work work, long workflowId) {
    SlotTable.Occupancy occupancy = work.occupancy(workflowId);
    boolean room = hasRoom(occupancy, false);
    if (!room && occupancy.waitingInWorkspace() >= limits.get(Limit.MAX_PENDING)) {
      throw RefusedException.Kind.TOO_MANY.because(
          "too_many_pending",
          "the workspace's pending executions would be " + limits.over(Limit.MAX_PENDING));
    }
    return room;
  }

  boolean acquire(Work work, ExecutionRow execution, boolean begun, boolean queued) {
    EntityManager em = work.em;
    lock(work, execution.workspaceId());
    if (queued) {
      grant(work, execution.workspaceId(), execution.id());
      return Boolean.TRUE.equals(SlotTable.held(em, execution.id()));
    }
    boolean room = hasRoom(work, execution.workflowId(), begun);
    SlotTable.add(em, execution, begun, room);
    return room || grant(work, execution.workspaceId(), execution.id());
  }

  void release(Work work, ExecutionRow execution) {
    lock(work, execution.workspaceId());
    SlotTable.remove(work.em, execution.id());
    grant(work, execution.workspaceId(), null);
  }

  private boolean hasRoom(SlotTable.Occupancy occupancy, boolean begun) {
    Long own = occupancy.concurrency();
    return occupancy.held() < (own != null ? own : limits.get(Limit.WORKFLOW_CONCURRENCY))
        && occupancy.heldInWorkspace() < limits.get(Limit.WORKSPACE_CONCURRENCY)
        && (begun || (occupancy.waiting() == 0 && !occupancy.hasRate()));
  }

  /** Returns whether {@code self}, which needs no signal to learn of it, got a slot. */
  private boolean grant(Work work, String workspace, @Nullable UUID self) {
    boolean grantedSelf = false;
    while (true) {
      List<SlotTable.Head> heads = SlotTable.heads(work.em, workspace, limits);
      if (heads.isEmpty()) {
        return grantedSelf;
      }
      Instant now = DatabaseClock.now(work.em);
      SlotTable.Head head = firstWithinRate(work, heads, now);
      if (head == null) {
        return grantedSelf;
      }
      SlotTable.grant(work.em, head);
      if (head.hasRate() && !head.begun()) {
        SlotTable.admit(work.em, head.workflowId(), now);
      }
      if (head.executionId().equals(self)) {
        grantedSelf = true;
      } else {
        work.send(List.of(head.executionId()), Signal.Kind.CONTINUE, null, now);
      }
    }
  }

  /** A head that its rate holds back is told when to ask again. */
  private static SlotTable.@Nullable Head firstWithinRate(
      Work work, List<SlotTable.Head> heads, Instant now) {
    for (SlotTable.Head head : heads) {
      Instant opensAt = head.opensAt();
      if (head.begun() || opensAt == null || !opensAt.isAfter(now)) {
        return head;
      }
      if (!opensAt.equals(head.nudgedFor())) {
        SlotTable.markNudged(work.em, head.executionId(), opensAt);
        Signals.leave(work.em, List.of(head.executionId()), Signal.Kind.CONTINUE, null, opensAt);
        work.queue(head.executionId(), opensAt, now);
      }
    }
    return null;
  }

  private static void lock(Work work, String workspace) {
    work.requireOwn();
    work.locksSlots = true;
    Locks.take(work.em, "slots", workspace);
  }
}
