package dev.fermata.interpreter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.definition.Step;
import dev.fermata.expression.Condition;
import dev.fermata.expression.ExpressionException;
import dev.fermata.expression.Scope;
import dev.fermata.spi.StepException;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import dev.fermata.value.Timestamps;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One step run as its step type sees it: what it can read, and what it can ask for. */
public final class Run {
  private static final Duration LONGEST_SHORT_PAUSE = Duration.ofSeconds(10);

  private final Transition t;
  private final Frame frame;
  private final Set<Integer> read = new HashSet<>();
  private long bytesRead;

  Run(Transition transition, Frame frame) {
    this.t = transition;
    this.frame = frame;
  }

  /** Whether a delay or a retry's pause is so short that the execution keeps running. */
  public static boolean isShort(Duration pause) {
    return pause.compareTo(LONGEST_SHORT_PAUSE) <= 0;
  }

  public static StepException overLimit(String subject, Limits limits, Limit limit) {
    return StepException.permanent("limit_exceeded", subject + limits.over(limit));
  }

  /** The failure that a user's mistake stands for, with the key that it is in, if not empty. */
  static StepException asStepException(String key, RuntimeException e) {
    if (e instanceof StepException step) {
      return step;
    }
    String code = e instanceof ExpressionException failed ? failed.code() : "invalid_value";
    return StepException.permanent(code, (key.isEmpty() ? "" : key + ": ") + e.getMessage());
  }

  public Step step() {
    return frame.step();
  }

  public int number() {
    return frame.number;
  }

  public Instant now() {
    return t.now;
  }

  public Limits limits() {
    return t.limits;
  }

  public World.Identity identity() {
    return t.world.identity();
  }

  /** Small values that the step type keeps until this attempt ends. They are stored as they are. */
  public ObjectNode memo() {
    return frame.memo;
  }

  // Reading

  Scope scope() {
    return new Surroundings(t, frame, this, -1);
  }

  boolean test(String key, Condition condition) {
    return test(key, condition, scope());
  }

  /** Tests the condition in one of the step's fields. */
  public boolean test(String key) {
    return test(key, requireNonNull(step().condition(key)));
  }

  /** Tests a loop's condition, with {@code loop} standing for the given iteration. */
  public boolean testAt(String key, int iteration) {
    return test(
        key, requireNonNull(step().condition(key)), new Surroundings(t, frame, this, iteration));
  }

  private static boolean test(String key, Condition condition, Scope scope) {
    try {
      return condition.test(scope);
    } catch (ExpressionException e) {
      throw asStepException(key, e);
    }
  }

  StepRun.Result result(int run) {
    StepRun.Result result = t.ledger.result(run);
    if (result.output() != null && read.add(run)) {
      bytesRead += result.output().size();
      if (read.size() > 1 && bytesRead > t.limits.get(Limit.MAX_GATHERED_SIZE)) {
        throw overLimit("the outputs that it reads are ", t.limits, Limit.MAX_GATHERED_SIZE);
      }
    }
    return result;
  }

  /** A step run's output; JSON null if it has none, or the number is 0. */
  public Payload output(int run) {
    Payload output = run == 0 ? null : result(run).output();
    return output == null ? Payload.NULL : output;
  }

  public int lastRun(Lane lane) {
    return lane.lastRun;
  }

  public Payload lastOutput(Lane lane) {
    return output(lane.lastRun);
  }

  /** The outputs of the siblings that the step runs after, by name. A skipped one has none. */
  public ObjectNode outputsBefore() {
    ObjectNode outputs = Json.object();
    for (int position : step().after()) {
      String name = frame.lane().steps().get(position).name();
      Payload output = result(requireNonNull(t.names.find(frame, name))).output();
      if (output != null) {
        outputs.set(name, output.value());
      }
    }
    return outputs;
  }

  /** The failure that the nearest handler around the step is handling. */
  public @Nullable Failure handledFailure() {
    for (Lane lane = frame.isRoot() ? null : frame.lane(); lane != null; lane = lane.outer()) {
      if (lane.handling != null) {
        return lane.handling;
      }
    }
    return null;
  }

  /** Applies the limits on outputs, for a step that must know before it changes anything. */
  public void checkOutput(JsonNode output) {
    t.budget.checkOutput(output);
  }

  // Variables

  /** Points these variables at this run, whose output must hold them; see {@link Variables}. */
  public void declareVariables(Iterator<String> names) {
    var vars = new LinkedHashMap<>(t.state.vars);
    names.forEachRemaining(name -> vars.put(name, frame.number));
    t.state.vars = vars;
  }

  public void setGlobal(String name, JsonNode value) {
    t.ledger.globals.put(name, value);
  }

  // Blocks

  public Next open(String block) {
    t.openLane(frame, block);
    return Next.STAY;
  }

  public Next openIteration(String block, int index) {
    t.openLane(frame, block).iteration = index;
    return Next.STAY;
  }

  public Next openHandler(String block, Failure failure) {
    t.openLane(frame, block).handling = failure;
    return Next.STAY;
  }

  public boolean hasOpenBlocks() {
    return !frame.lanes.isEmpty();
  }

  public LoopData loopData() {
    return new LoopData(t, frame);
  }

  /** Forgets the failed blocks, as their failure has been handled. */
  public void discardFailedBlocks() {
    frame.lanes.removeIf(lane -> lane.stopped);
  }

  /**
   * A handler that ended in {@code fail} would only do so again: a retry goes to what it handled.
   */
  public void discardIfPointless(Lane handler, Failure failure) {
    if (failure.deliberate() && frame.lanes.size() > 1) {
      frame.lanes.remove(handler);
    }
  }

  public void hold(Next.Held held) {
    frame.held = held;
  }

  public Next.Held held() {
    return requireNonNull(frame.held);
  }

  // Waiting and calling

  /** Suspends until a time; with {@code mayKeepSlot}, a short wait leaves the execution running. */
  public Next sleepUntil(Instant at, boolean mayKeepSlot) {
    t.waits.sleep(frame, at, mayKeepSlot, "Waiting", null);
    return Next.STAY;
  }

  /** Wakes a container at a time, while its blocks run. */
  public void setAlarm(Instant at) {
    t.waits.alarm(frame, at);
  }

  public Waitpoint makeLink(Instant expiresAt, boolean confirm, @Nullable String title) {
    return t.links.make(frame, expiresAt, confirm, title);
  }

  public LinkAddresses linkAddresses() {
    return t.world.links();
  }

  public @Nullable Waitpoint findLink(String token) {
    return t.links.find(token);
  }

  public Next awaitLink(Waitpoint link) {
    frame.link = link.number();
    ObjectNode metadata = Json.object().put("expiresAt", Timestamps.format(link.dueAt()));
    t.waits.suspend(frame, link.reason(), metadata, null);
    return Next.STAY;
  }

  public Waitpoint awaitedLink() {
    return t.ledger.waitpoint(frame.link);
  }

  public World.Child startChild(String workflow, JsonNode input, boolean watch) {
    return t.world.startChild(workflow, input, watch);
  }

  public Next awaitChild(World.Child child, String reason) {
    frame.child = child;
    t.waits.suspend(frame, reason, Json.object().put("executionId", child.id().toString()), null);
    return Next.STAY;
  }

  public Outcome outcomeOf(UUID child) {
    return requireNonNull(t.world.outcomeOf(child));
  }

  /** Has the step's call made; a null key stands for the one that follows from its content. */
  public Next call(@Nullable String idempotencyKey, @Nullable String host, Duration timeout) {
    t.calls.prepare(frame, idempotencyKey, host, timeout);
    return Next.STAY;
  }
}
