package dev.fermata.bench.workload;

import dev.fermata.bench.engine.TimerEngine;
import dev.fermata.bench.load.BenchException;
import dev.fermata.bench.load.Samples;
import dev.fermata.bench.load.Wait;
import dev.fermata.bench.report.Figure;
import dev.fermata.bench.report.Target;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** Parks timers ahead of their time, lets them fire, and reads what the engine recorded. */
final class Timers {
  static final String LATENESS_P99 = "lateness p99, ms";
  static final String EARLY = "timers early";

  private static final int PER_SECOND = 50;
  private static final int ATTEMPTS = 4;
  private static final Duration QUIET = Duration.ofMillis(500);
  private static final Duration SLACK = Duration.ofSeconds(2);

  /** Timers that are all parked, and none yet due. */
  record Pending(TimerEngine.Parked parked, List<Instant> moments) {
    /** Asks nothing of the engine until the last one is due. */
    long await() throws Exception {
      Wait.until(moments.get(moments.size() - 1).plusMillis(250));
      Wait.until("the timers to fire", parked::haveEnded);
      return moments.size();
    }

    List<TimerEngine.Firing> firings() throws Exception {
      List<TimerEngine.Firing> firings = parked.firings();
      BenchException.requireCount(moments.size(), firings.size(), "completed timers");
      return firings;
    }
  }

  private final Trial trial;
  private final TimerEngine engine;

  Timers(Trial trial) {
    this.trial = trial;
    this.engine = (TimerEngine) trial.engine();
  }

  void warmUp() throws Exception {
    trial.warmUp(
        "timers",
        () -> {
          Pending burst = park(trial.scaled(2_000), Duration.ZERO);
          burst.await();
          List<TimerEngine.Firing> firings = burst.firings();
          return firings.size() / secondsToDrain(firings);
        });
  }

  /** Adds the lateness of timers that fall due evenly, under names that begin with the prefix. */
  void steadyRound(String prefix, String part) throws Exception {
    Pending pending =
        park(
            PER_SECOND * (int) trial.time().toSeconds(),
            Duration.ofSeconds(1).dividedBy(PER_SECOND));
    trial.measure(part, pending::await);
    Samples lateness = lateness(pending.firings());
    trial.addMillis(prefix + "lateness", lateness);
    trial.add(prefix + EARLY, lateness.countBelow(0));
    trial.say("p99 lateness " + Figure.format(lateness.p99()) + " ms");
  }

  /** A try whose parking runs into the first moment is left to fire, and does not count. */
  Pending park(int count, Duration apart) throws Exception {
    Trial.Shared shared = trial.shared();
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      Instant began = Instant.now().truncatedTo(ChronoUnit.MILLIS);
      Instant first =
          began.plus(SLACK).plusMillis(Math.round(1_250.0 * attempt * count / shared.parkingRate));
      List<Instant> moments =
          IntStream.range(0, count).mapToObj(n -> first.plus(apart.multipliedBy(n))).toList();
      var pending = new Pending(engine.park(moments), moments);
      if (apart.isZero()) {
        engine.database().analyze();
      }
      Instant ready = Instant.now();
      shared.parkingRate = count * 1000.0 / Math.max(1, Duration.between(began, ready).toMillis());
      if (ready.plus(QUIET).isBefore(first)) {
        return pending;
      }
      trial.say("parking ran into the due time; trying again with a longer lead");
      pending.await();
    }
    throw new BenchException("the timers could not be parked before they were due");
  }

  static Samples lateness(List<TimerEngine.Firing> firings) {
    return new Samples(firings.stream().mapToDouble(firing -> firing.resumed() - firing.due()));
  }

  /** Of timers that were all due at one instant. */
  static double secondsToDrain(List<TimerEngine.Firing> firings) {
    return firings.stream()
            .mapToLong(firing -> firing.finished() - firing.due())
            .reduce(1, Math::max)
        / 1000.0;
  }

  /** Times are recorded in whole milliseconds, so one more than before proves nothing. */
  static Target noLater(String name, double p99, double baseline) {
    return Target.atMost(name, p99, Math.max(baseline * 1.2, baseline + 1));
  }
}
