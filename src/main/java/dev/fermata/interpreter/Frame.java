package dev.fermata.interpreter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.definition.Step;
import dev.fermata.value.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A step run that is in progress, or one that failed or was cancelled and is kept so that a retry
 * can reopen it. The workflow itself is frame 0.
 */
@JsonAutoDetect(
    fieldVisibility = JsonAutoDetect.Visibility.ANY,
    getterVisibility = JsonAutoDetect.Visibility.NONE,
    isGetterVisibility = JsonAutoDetect.Visibility.NONE)
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
final class Frame {

  enum Phase {
    /** Its blocks are running. */
    ACTIVE,
    /** It waits, and holds no slot. */
    SUSPENDED,
    /** It waits so briefly that the execution keeps its slot. */
    PAUSED,
    /** Its next attempt can begin. */
    READY,
    /** Its call can be handed to a worker, once the execution holds a slot. */
    CALL_READY,
    CALLING,
    /** It failed or was cancelled. */
    ENDED
  }

  int number;
  String name = "";

  /** Its place in its block. */
  int position;

  Phase phase = Phase.ACTIVE;
  int attempts;

  /** Whether the pause that it is in lies between two attempts. */
  boolean retrying;

  boolean waited;

  /** Its alarm or its lease, or 0. */
  long signal;

  /** The waitpoint that it waits for, or 0. */
  int awaits;

  /** The waitpoints that it has made for itself, since it last resumed. */
  Map<Waitpoint.Type, Integer> made = new LinkedHashMap<>();

  Events.@Nullable Listening listening;

  /** The execution that it waits for. */
  World.@Nullable Child child;

  @Nullable PendingCall call;

  int lostLeases;

  List<Lane> lanes = new ArrayList<>();
  int lanesOpened;

  /** The step runs of a loop's last iteration, which the steps after the loop will see. */
  Map<String, Integer> lastNames = new LinkedHashMap<>();

  int lastIteration = -1;

  /** Whether a step inside it has made a link. */
  boolean madeLinks;

  /** The links that were cancelled with it, and come back if it is reopened. */
  List<Integer> cancelledLinks = new ArrayList<>();

  boolean hasDocuments;

  /** What its step type keeps between transitions. */
  ObjectNode memo = Json.object();

  /** How to leave once {@code finally} has run. */
  Next.@Nullable Held held;

  private transient @Nullable Lane lane;
  private transient @Nullable Step step;

  /**
   * A call that has been rendered, and is made until it has an answer.
   *
   * @param round how often it has become another request: by resuming, or with a fresh link
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record PendingCall(
      String key, @Nullable String host, long timeoutMs, int round, boolean resuming) {
    PendingCall nextRound(boolean resumes) {
      return new PendingCall(key, host, timeoutMs, round + 1, resuming || resumes);
    }

    /** Its handler waits, and has nothing to go on from until that wait is answered. */
    PendingCall suspended() {
      return new PendingCall(key, host, timeoutMs, round, false);
    }
  }

  /** Restores what is not stored: the frame's place in the tree and in the definition. */
  void bind(Lane parent) {
    lane = parent;
    step = parent.steps().get(position);
  }

  boolean isRoot() {
    return number == 0;
  }

  boolean isLive() {
    return phase != Phase.ENDED;
  }

  Lane lane() {
    return requireNonNull(lane);
  }

  Step step() {
    return requireNonNull(step);
  }

  /** Begins the path of every lane inside it. */
  String path() {
    return (isRoot() ? "" : lane().path()) + number + ".";
  }

  /** The indexes of the loops around it, outermost first. */
  List<Integer> scope() {
    var indexes = new ArrayDeque<Integer>();
    for (Lane at = lane; at != null; at = at.outer()) {
      if (at.isIteration()) {
        indexes.addFirst(at.iteration);
      }
    }
    return List.copyOf(indexes);
  }

  String stackTrace() {
    var trace = new StringJoiner("\n");
    trace.add("at " + describe() + (attempts > 1 ? ", attempt " + attempts : ""));
    for (Lane at = lane; at != null; at = at.outer()) {
      String place = at.isIteration() ? "iteration " + at.iteration : at.block;
      trace.add("in " + place + " of " + at.owner().describe());
    }
    return trace.toString();
  }

  private String describe() {
    return isRoot() ? "the workflow" : "\"" + name + "\" (" + step().typeName() + ")";
  }
}
