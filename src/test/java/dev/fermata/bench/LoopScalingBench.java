package dev.fermata.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.OwnServer;
import dev.fermata.value.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Measures whether ten times the items take a loop at most twelve times as long. Its name keeps it
 * out of the suite; run it with {@code mvn verify -Dit.test=LoopScalingBench}.
 */
class LoopScalingBench {
  private static final int FEW = 2_000;
  private static final int MANY = 20_000;
  private static final double MOST_RATIO = 12;
  private static final int ROUNDS = Integer.getInteger("bench.rounds", 5);
  private static final int WARM_UPS = Integer.getInteger("bench.warmUps", 2);

  private static OwnServer server;

  @BeforeAll
  static void start() throws IOException {
    // The JVM reads this variable after its command line, where test servers lose the full JIT.
    server = OwnServer.start(Map.of("_JAVA_OPTIONS", "-XX:TieredStopAtLevel=4"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void loopOfPureSteps() {
    measure("one set", 1, "{name: note, type: set, vars: {id: '{{loop.item.id}}'}}");
  }

  @Test
  void loopThatPausesForEachItem() {
    measure("a 1 ms delay, concurrency 10", 10, "{name: pause, type: delay, duration: 1ms}");
  }

  private static void measure(String label, int concurrency, String step) {
    Flow flow =
        new Flows(server.api)
            .save(
                """
                steps:
                  - name: each
                    type: loop
                    items: "{{trigger.items}}"
                    concurrency: %d
                    steps: [%s]
                output: "{{len(steps.each.output.results)}}"
                """
                    .formatted(concurrency, step));
    for (int round = 0; round < WARM_UPS; round++) {
      millisFor(flow, MANY);
    }
    var few = new ArrayList<Long>();
    var many = new ArrayList<Long>();
    for (int round = 0; round < ROUNDS; round++) {
      few.add(millisFor(flow, FEW));
      many.add(millisFor(flow, MANY));
    }

    double ratio = (double) median(many) / median(few);
    System.out.printf(
        Locale.ROOT,
        "Loop of %s: %,d items in %,d ms %s; %,d items in %,d ms %s; ratio of medians %.1f%n",
        label,
        FEW,
        median(few),
        few,
        MANY,
        median(many),
        many,
        ratio);
    assertThat(ratio).isLessThanOrEqualTo(MOST_RATIO);
  }

  /** From sending the start to having the answer that says it has completed. */
  private static long millisFor(Flow flow, int count) {
    ObjectNode input = Json.object();
    ArrayNode items = input.putArray("items");
    IntStream.range(0, count).forEach(id -> items.addObject().put("id", id));
    Http.Call start = flow.startCall(Json.write(input));

    long began = System.nanoTime();
    String execution = start.send().header("Location");
    JsonNode state;
    do {
      state = Http.get(execution + "?wait=1m").withKey().send().json();
    } while (state.get("finishedAt").isNull());
    long millis = Duration.ofNanos(System.nanoTime() - began).toMillis();

    assertThat(state.get("output").asInt()).as(state.get("error").toString()).isEqualTo(count);
    return millis;
  }

  private static long median(List<Long> millis) {
    return millis.stream().sorted().toList().get(millis.size() / 2);
  }
}
