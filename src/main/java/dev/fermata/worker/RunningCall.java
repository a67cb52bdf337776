package dev.fermata.worker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.definition.Unsealed;
import dev.fermata.execution.LeasedCall;
import dev.fermata.execution.LeasedCalls;
import dev.fermata.execution.Wakes;
import dev.fermata.interpreter.Cause;
import dev.fermata.interpreter.Failure;
import dev.fermata.interpreter.step.CallStep;
import dev.fermata.platform.DatabaseUnavailableException;
import dev.fermata.spi.CallContext;
import dev.fermata.spi.StepException;
import dev.fermata.spi.StepHandler;
import dev.fermata.value.Durations;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One attempt at a call, from its lease to the delivery of its result. */
final class RunningCall implements CallContext {
  private static final Logger LOG = Logger.getLogger(RunningCall.class.getName());
  private static final Duration PAUSE_IN_OUTAGE = Duration.ofMillis(200);

  private final LeasedCall leased;
  private final LeasedCalls store;
  private final Wakes wakes;
  private final ScheduledExecutorService alarms;
  private final CompletableFuture<Boolean> aborted = new CompletableFuture<>();
  private volatile boolean abandoned;
  private volatile long renewedNanos = System.nanoTime();

  RunningCall(LeasedCall leased, LeasedCalls store, Wakes wakes, ScheduledExecutorService alarms) {
    this.leased = leased;
    this.store = store;
    this.wakes = wakes;
    this.alarms = alarms;
  }

  void run() {
    try {
      Cause.CallEnded result = attempt();
      if (result != null) {
        throughOutages(() -> wakes.deliver(leased.executionId(), result));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      LOG.log(Level.SEVERE, "A call of execution " + leased.executionId() + " was lost", e);
    }
  }

  /** The lease is gone, so whatever the call gives would be dropped. */
  void abandon() {
    abandoned = true;
    aborted.complete(true);
  }

  void renewed(boolean stillHeld) {
    renewedNanos = System.nanoTime();
    if (!stillHeld) {
      abandon();
    }
  }

  /** A lease that could not be renewed for its whole length may have gone to another node. */
  void abandonIfOlderThan(Duration lease) {
    if (System.nanoTime() - renewedNanos > lease.toNanos()) {
      abandon();
    }
  }

  @Override
  public String typeName() {
    return leased.step().typeName();
  }

  @Override
  public String idempotencyKey() {
    return leased.call().idempotencyKey();
  }

  @Override
  public Duration timeout() {
    return leased.call().timeout();
  }

  @Override
  public void onAbort(Runnable abort) {
    var unused = aborted.thenRun(abort);
  }

  /** Returns null if there is nothing to deliver. */
  private Cause.@Nullable CallEnded attempt() throws InterruptedException {
    Unsealed call;
    try {
      call = throughOutages(() -> store.open(leased));
    } catch (StepException e) {
      return ended(null, Failure.of(e));
    }
    if (call == null) {
      return null;
    }
    var scrubber = new Scrubber(call.sensitive());
    ScheduledFuture<?> alarm =
        alarms.schedule(() -> aborted.complete(true), timeout().toMillis(), TimeUnit.MILLISECONDS);
    try {
      StepHandler handler = ((CallStep) leased.step().kind()).handler();
      return ended(scrubber.scrub(handler.call(call.config(), this)), null);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return ended(null, scrubber.scrub(failure(e)));
    } finally {
      alarm.cancel(false);
    }
  }

  private Failure failure(Throwable thrown) {
    boolean timedOut = aborted.isDone();
    if (thrown instanceof StepException e && (!timedOut || e.code().equals("call_timeout"))) {
      return Failure.of(e);
    }
    if (timedOut) {
      String message = "no answer within " + Durations.describe(timeout()) + "; raise its timeout";
      return Failure.of(StepException.passing("call_timeout", message));
    }
    var trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return Failure.of(StepException.passing("handler_error", thrown.toString()))
        .withStackTrace(trace.toString().strip());
  }

  private Cause.CallEnded ended(@Nullable JsonNode output, @Nullable Failure failure) {
    return new Cause.CallEnded(leased.call().lease(), output, failure);
  }

  /** Tries for as long as the lease may still be held. Returns null once it is not. */
  private <T> @Nullable T throughOutages(Supplier<@Nullable T> work) throws InterruptedException {
    while (!abandoned) {
      try {
        return work.get();
      } catch (DatabaseUnavailableException e) {
        Thread.sleep(PAUSE_IN_OUTAGE.toMillis());
      }
    }
    return null;
  }
}
