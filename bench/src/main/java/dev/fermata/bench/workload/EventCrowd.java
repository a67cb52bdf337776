package dev.fermata.bench.workload;

import dev.fermata.bench.load.HttpConnection;
import dev.fermata.bench.load.Samples;
import dev.fermata.bench.load.Wait;
import dev.fermata.bench.report.Results;
import dev.fermata.bench.report.Target;
import dev.fermata.bench.server.Flow;
import java.util.List;

/** One event that many executions wait for. */
final class EventCrowd implements Workload {
  private static final String KEY = "everyone";
  private static final String NOT_ONCE = "not woken exactly once";

  private record Woken(double publishing, Samples completed, long notOnce) {}

  @Override
  public String name() {
    return "event-crowd";
  }

  @Override
  public String title() {
    return "One event for 10,000 executions";
  }

  @Override
  public void run(Trial trial) throws Exception {
    int few = trial.scaled(2_000);
    trial.warmUp("crowds", () -> few * 1000 / wake(trial, park(trial, few), few).completed.max());
    int count = trial.scaled(10_000);
    for (int round = 0; round < trial.rounds(); round++) {
      Listeners crowd = park(trial, count);
      trial.measure(
          "",
          () -> {
            Woken woken = wake(trial, crowd, count);
            trial.add("publishing, ms", woken.publishing);
            trial.addMillis("completed after", woken.completed);
            trial.add(NOT_ONCE, woken.notOnce);
            return count;
          });
    }
  }

  private static Listeners park(Trial trial, int count) throws Exception {
    Listeners crowd = Listeners.save(trial.fermata());
    crowd.flow().startAll(count, number -> Listeners.input(KEY));
    crowd.flow().requireCount(count, "suspended");
    trial.engine().database().analyze();
    return crowd;
  }

  private static Woken wake(Trial trial, Listeners crowd, int count) throws Exception {
    Flow flow = crowd.flow();
    try (HttpConnection http = trial.fermata().connect()) {
      long sent = System.currentTimeMillis();
      double publishing = crowd.publish(http, KEY);
      Wait.until("the crowd to complete", flow::haveEnded);
      flow.requireCount(count, "completed");
      return new Woken(
          publishing,
          Samples.of(
              flow.completed(
                  execution -> (double) (Flow.millis(execution.path("finishedAt")) - sent))),
          count - flow.resumedOnce());
    }
  }

  @Override
  public List<Target> targets(Results results) {
    return List.of(Target.atMost(NOT_ONCE, results.max(NOT_ONCE), 0));
  }
}
