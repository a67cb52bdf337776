package dev.fermata.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.OwnServer;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Measures whether publishing depends on how many wait for other keys, and how long one event takes
 * to wake a crowd. Its name keeps it out of the suite; run it with {@code mvn verify
 * -Dit.test=EventBench}.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EventBench {
  private static final int FEW = Integer.getInteger("bench.few", 100);
  private static final int MANY = Integer.getInteger("bench.many", 100_000);
  private static final int CROWD = Integer.getInteger("bench.crowd", 10_000);
  private static final int SAMPLES = Integer.getInteger("bench.samples", 2_000);
  private static final int WARM_UPS = Integer.getInteger("bench.warmUps", 10_000);
  private static final int ROUNDS = Integer.getInteger("bench.rounds", 3);
  private static final int BATCH = 2_000;
  private static final double MOST_RATIO = 1.5;

  private static OwnServer server;

  /** Milliseconds, sorted. */
  private record Times(List<Double> millis) {
    static Times of(DoubleStream millis) {
      return new Times(millis.sorted().boxed().toList());
    }

    double percentile(int percent) {
      return millis.get((millis.size() * percent + 99) / 100 - 1);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "median %,.2f ms, p99 %,.2f ms", percentile(50), percentile(99));
    }
  }

  @BeforeAll
  static void start() throws IOException {
    // The JVM reads this variable after its command line, where test servers lose the full JIT.
    server = OwnServer.start(Map.of("_JAVA_OPTIONS", "-XX:TieredStopAtLevel=4"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** Each publication wakes one execution of its own, among the others of the same workflow. */
  @Test
  @Order(1)
  void publishingTakesNoLongerWhenManyWaitForOtherKeys() {
    Flow flow = waitingFor("paid");
    startAll(flow, FEW, n -> "idle-" + n);
    publishEach(flow, "warm-up-", WARM_UPS);

    Times few = publishEach(flow, "few-", SAMPLES);
    startAll(flow, MANY - FEW, n -> "idle-" + (FEW + n));
    Times many = publishEach(flow, "many-", SAMPLES);

    double ratio = many.percentile(50) / few.percentile(50);
    System.out.printf(
        Locale.ROOT,
        "Publishing, %,d times: with %,d waiting for other keys %s; with %,d %s; ratio of medians %.2f%n",
        SAMPLES,
        FEW,
        few,
        MANY,
        many,
        ratio);
    assertThat(count(flow, "status = 'SUSPENDED'")).isEqualTo(MANY);
    assertThat(ratio).isLessThanOrEqualTo(MOST_RATIO);
  }

  @Test
  @Order(2)
  void oneEventWakesACrowdExactlyOnce() {
    wakeCrowd("warm-up");
    for (int round = 1; round <= ROUNDS; round++) {
      System.out.println(wakeCrowd("round-" + round));
    }
  }

  private static String wakeCrowd(String key) {
    Flow flow = waitingFor("opened");
    startAll(flow, CROWD, n -> key);

    double publishing = millisToPublish("opened", key);
    await()
        .atMost(Duration.ofMinutes(10))
        .pollInterval(Duration.ofMillis(500))
        .until(() -> count(flow, "finished_at is null") == 0);

    List<Map<String, Object>> woken =
        server.database.rows(
            """
            select e.status,
              extract(epoch from e.finished_at
                - (select max(received_at) from event where type = 'opened')) * 1000 as millis,
              (select count(*) from event_log, regexp_matches(entries, 'STEP_RESUMED', 'g')
                where execution_id = e.id) as wakes,
              (select count(*) from step_run where execution_id = e.id and name = 'next') as runs,
              (e.id in (select execution_id from subscription))::int
                + (select count(*) from signal where execution_id = e.id) as leftovers
            from execution e join workflow w on w.id = e.workflow_id where w.name = ?
            """,
            flow.name());
    assertThat(woken)
        .hasSize(CROWD)
        .extracting("status", "wakes", "runs", "leftovers")
        .containsOnly(tuple("COMPLETED", 1L, 1L, 0L));
    Times ends =
        Times.of(woken.stream().mapToDouble(row -> ((Number) row.get("millis")).doubleValue()));
    return String.format(
        Locale.ROOT,
        "One event for %,d: published in %,.0f ms; each woke once, and had completed after %s, last %,.0f ms",
        CROWD,
        publishing,
        ends,
        ends.percentile(100));
  }

  private static Flow waitingFor(String type) {
    return new Flows(server.api)
        .save(
            """
            steps:
              - {name: wait, type: wait_for_event, event: %s, match: {key: "{{trigger.key}}"}}
              - {name: next, type: set, vars: {event: "{{steps.wait.output.event.id}}"}}
            """
                .formatted(type));
  }

  /** Only the publication is timed, and it has the server to itself. */
  private static Times publishEach(Flow flow, String prefix, int count) {
    double[] millis = new double[count];
    for (int n = 0; n < count; n++) {
      String execution = flow.startCall(keyed(prefix + n)).send().header("Location");
      millis[n] = millisToPublish("paid", prefix + n);
      Answer ended = Http.get(execution + "?wait=1m").withKey().send();
      assertThat(ended.json().get("status").asText()).isEqualTo("completed");
    }
    return Times.of(Arrays.stream(millis));
  }

  private static double millisToPublish(String type, String key) {
    Http.Call call =
        Http.post(server.api.baseUri() + "/api/v1/events")
            .withKey()
            .json("{\"type\": \"" + type + "\", \"data\": " + keyed(key) + "}");
    long began = System.nanoTime();
    Answer answer = call.send();
    double millis = (System.nanoTime() - began) / 1e6;
    assertThat(answer.status()).as(answer.body()).isEqualTo(202);
    return millis;
  }

  private static void startAll(Flow flow, int count, IntFunction<String> key) {
    long before = count(flow, "status = 'SUSPENDED'");
    for (int from = 0; from < count; from += BATCH) {
      String lines =
          IntStream.range(from, Math.min(count, from + BATCH))
              .mapToObj(n -> keyed(key.apply(n)))
              .collect(Collectors.joining("\n"));
      Http.post(server.api.baseUri() + flow.path() + "/executions/batch")
          .withKey()
          .body("application/x-ndjson", lines)
          .send();
    }
    assertThat(count(flow, "status = 'SUSPENDED'")).isEqualTo(before + count);
  }

  private static long count(Flow flow, String condition) {
    return server.database.number(
        "select count(*) from execution"
            + " where workflow_id = (select id from workflow where name = ?) and "
            + condition,
        flow.name());
  }

  private static String keyed(String key) {
    return "{\"key\": \"" + key + "\"}";
  }
}
