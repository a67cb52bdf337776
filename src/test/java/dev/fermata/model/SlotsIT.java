package dev.fermata.model;

import static dev.fermata.harness.Leftovers.assertSlotsAgree;
import static dev.fermata.harness.Leftovers.awaitNothingLeft;
import static dev.fermata.model.Checks.answer;
import static dev.fermata.model.Checks.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SlotsIT extends ModelTest {
  @Test
  void suspendedExecutionsHoldNoSlot() {
    Flow flow = save("limits: {concurrency: 10}\n" + ONE_WAIT);

    IntStream.range(0, 11).forEach(n -> flow.start());

    assertThat(flow.executions("suspended")).hasSize(11);
  }

  @Test
  void shortDelayKeepsItsSlotAndALongOneGivesItUp() {
    Flow flow =
        save(
            """
            limits: {concurrency: 1}
            steps: [{name: pause, type: delay, duration: "{{trigger.pause}}"}]
            """);

    assertThat(flow.start("{\"pause\": \"1h\"}").status()).isEqualTo("suspended");
    assertThat(flow.start("{\"pause\": \"10s\"}").status()).isEqualTo("running");
    Execution behind = flow.start("{\"pause\": 0}");
    assertThat(behind.status()).isEqualTo("pending");

    moveClock(Duration.ofSeconds(10));
    behind.awaitOutput();
  }

  @Test
  void burstNeverHasMoreCallsInFlightThanTheLimit() {
    Flow flow = limitedTo(3);

    List<Http.Answer> started =
        Http.atOnce(
            IntStream.range(0, 30).mapToObj(n -> flow.startCall(gate.input("n" + n))).toList());

    assertThat(started).extracting(Http.Answer::status).containsOnly(201);
    assertThat(flow.executions("running")).hasSize(3);
    assertThat(flow.executions("pending")).hasSize(27);
    assertSlotsAgree(database);
    gate.drain(30, 3);
    awaitNothingLeft(database, flow);
    assertThat(flow.executions("completed")).hasSize(30);
    assertThat(gate.mostHeld()).isEqualTo(3);
    assertThat(gate.arrivals()).hasSize(30).doesNotHaveDuplicates();
  }

  @Test
  void pendingExecutionsBeginInTheOrderOfTheirStarts() {
    Flow flow = limitedTo(1);
    List<String> names = List.of("a", "b", "c", "d", "e", "f");
    names.forEach(name -> flow.start(gate.input(name)));
    assertThat(flow.executions("pending"))
        .hasSize(5)
        .allMatch(pending -> pending.get("startedAt").isNull());

    gate.open();

    assertThat(gate.awaitArrivals(6)).isEqualTo(names);
  }

  @Test
  void wokenExecutionGoesAheadOfThoseThatHaveNotBegun() {
    Flow flow =
        save(
            """
            limits: {concurrency: 1}
            steps:
              - name: ask
                type: group
                if: trigger.name === "woken"
                steps:
                  - {name: link, type: generate_callback}
                  - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
              - {name: call, type: http.get, url: "{{trigger.url}}?{{trigger.name}}"}
            """);
    Execution woken = flow.start(gate.input("woken"));
    flow.start(gate.input("holder"));
    flow.start(gate.input("new"));

    answer(woken.link(), "{}");

    assertThat(woken.status()).isEqualTo("pending");
    gate.open();
    assertThat(gate.awaitArrivals(3)).containsExactly("holder", "woken", "new");
  }

  @Test
  void fullWorkflowDoesNotHoldUpAnother() {
    Flow full = limitedTo(1);
    full.start(gate.input("holder"));
    Execution queued = full.start(gate.input("queued"));
    gate.release("other");

    limitedTo(1).start(gate.input("other")).awaitOutput();

    assertThat(queued.status()).isEqualTo("pending");
  }

  @Test
  void cancelledPendingExecutionNeverRunsAndGivesUpItsPlace() {
    Flow flow = limitedTo(1);
    flow.start(gate.input("holder"));
    Execution cancelled = flow.start(gate.input("cancelled"));
    Execution last = flow.start(gate.input("last"));

    assertThat(Flows.json(cancelled.cancel(), 200).get("status").asText()).isEqualTo("cancelled");

    assertThat(last.status()).isEqualTo("pending");
    assertSlotsAgree(database);
    gate.open();
    last.awaitOutput();
    assertThat(gate.arrivals()).containsExactly("holder", "last");
    assertThat(cancelled.steps()).isEmpty();
  }

  @Test
  void cancellingTheHolderPassesItsSlotOn() {
    Flow flow = limitedTo(1);
    Execution holder = flow.start(gate.input("holder"));
    flow.start(gate.input("next"));
    gate.awaitArrivals(1);

    Flows.json(holder.cancel(), 200);

    assertThat(gate.awaitArrivals(2)).endsWith("next");
  }

  @Test
  void savingAHigherLimitLetsPendingExecutionsIn() {
    Flow flow = limitedTo(1);
    List.of("a", "b", "c", "d").forEach(name -> flow.start(gate.input(name)));

    flows.save(flow.name(), "limits: {concurrency: 3}\n" + Gate.ONE_CALL);

    assertThat(gate.awaitArrivals(3)).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(texts(flow.executions("pending"), "/input/name")).containsExactly("d");
  }

  @Test
  void rateLetsSoManyBeginInEachPeriod() {
    Flow flow =
        save(
            """
            limits: {rate: {count: 2, per: 10m}}
            steps: [{name: note, type: set, vars: {done: true}}]
            """);
    List<Execution> started = Stream.generate(flow::start).limit(6).toList();
    assertThat(flow.executions("completed")).hasSize(2);

    // The head of the queue is the one that is told when the period ends.
    Flows.json(started.get(2).cancel(), 200);
    moveClock(Duration.ofMinutes(10));
    started.get(3).awaitOutput();
    started.get(4).awaitOutput();
    assertThat(started.get(5).status()).isEqualTo("pending");

    moveClock(Duration.ofMinutes(10));
    started.get(5).awaitOutput();
  }

  @Test
  void rateDoesNotBindAnExecutionThatWakes() {
    Flow flow =
        save(
            """
            limits: {rate: {count: 1, per: 1h}}
            steps:
              - {name: link, type: generate_callback}
              - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
              - {name: pause, type: delay, duration: 1ms}
            """);
    Execution first = flow.start();
    Execution second = flow.start();

    answer(first.link(), "{}");

    first.awaitOutput();
    assertThat(second.status()).isEqualTo("pending");
  }

  private Flow limitedTo(int concurrency) {
    return save("limits: {concurrency: " + concurrency + "}\n" + Gate.ONE_CALL);
  }
}
