package dev.fermata.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmitAndCancelIT extends WaitingTest {
  private static final String CANCELLABLE =
      """
      cancelOn:
        - {event: $TYPE, match: {order: "{{trigger.order}}"}}
        - {event: $TYPE.all}
      steps:
        - {name: link, type: generate_callback}
        - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
      """;

  @Test
  void executionThatTheEngineCannotReadStillPublishesItsFailure() {
    Execution broken = save("steps: [{name: w, type: wait_for_event, event: $TYPE}]").start();
    Execution alert =
        save("steps: [{name: w, type: wait_for_event, event: execution.failed, match: {executionId: %s}}]"
                .formatted(broken.id()))
            .start();
    database.update("update execution set state = 'torn' where id = ?", broken.id());

    publish("{}");

    assertThat(alert.awaitOutput().at("/event/data/error/code").asText()).isEqualTo("engine_error");
  }

  @Test
  void emittedEventsArriveOnceEachAndInOrderThoughTheirExecutionFails() {
    int count = 300;
    Execution listener =
        save("""
            steps:
              - name: each
                type: loop
                items: "{{range(trigger.count)}}"
                steps: [{name: wait, type: wait_for_event, event: $TYPE}]
            output: "{{query(steps.each.output.results, '[].event.data')}}"
            """)
            .start(json("{'count': " + count + "}"));
    Flow emitter =
        save(
            """
            steps:
              - name: each
                type: loop
                items: "{{range(trigger.count)}}"
                steps: [{name: tell, type: emit, event: $TYPE, data: "{{loop.item}}"}]
              - {name: give-up, type: fail, message: enough}
            """);

    Execution failed = emitter.start(json("{'count': " + count + "}"));
    failed.await("failed");
    Flows.json(failed.retry(), 200);

    assertThat(listener.awaitOutput())
        .map(JsonNode::asInt)
        .isEqualTo(IntStream.range(0, count).boxed().toList());
    awaitNothingLeft(emitter);
    assertThat(stored(type)).isEqualTo(count);
  }

  @Test
  void emitGivesTheIdOfItsEventAndAKnownIdDoesNothing() {
    Execution listener = save("steps: [{name: w, type: wait_for_event, event: $TYPE}]").start();
    Flow flow = save("steps: [{name: tell, type: emit, event: $TYPE, id: 'once-$TYPE'}]");

    inParallel(10, n -> flow.start());

    assertThat(texts(awaitCompleted(flow, 10), "/output/id"))
        .containsOnly(listener.awaitOutput().at("/event/id").asText());
    assertThat(stored(type)).isEqualTo(1);
  }

  @Test
  void pairsOfWorkflowsEmitToEachOtherWithoutLosingATurn() {
    String player =
        """
        steps:
          - name: rally
            type: loop
            items: "{{range(10)}}"
            steps:
              - {name: hit, type: emit, event: $TYPE.$OWN, data: {pair: "{{trigger.pair}}", turn: "{{loop.index}}"}}
              - {name: wait, type: wait_for_event, event: $TYPE.$OTHER, match: {pair: "{{trigger.pair}}"}, since: "{{trigger.t}}"}
        output: "{{query(steps.rally.output.results, '[].event.data.turn')}}"
        """;
    List<Flow> sides =
        List.of(
            save(player.replace("$OWN", "ping").replace("$OTHER", "pong")),
            save(player.replace("$OWN", "pong").replace("$OTHER", "ping")));
    String input = json("{'pair': %d, 't': '" + database.now() + "'}");

    inParallel(20, n -> sides.get(n % 2).start(input.formatted(n / 2)));

    for (Flow side : sides) {
      awaitCompleted(side, 10)
          .forEach(each -> assertJson(each.get("output"), "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]"));
    }
    assertThat(stored(type + ".ping") + stored(type + ".pong")).isEqualTo(200);
  }

  @Test
  void cancelOnCancelsOnlyThoseItMatchesAndKillsTheirLinks() {
    Flow flow = save(CANCELLABLE);
    Execution first = flow.start(json("{'order': 1}"));
    Execution second = flow.start(json("{'order': 2}"));
    String link = first.link();

    String id = publish("{'order': '1'}");

    assertProblem(Http.post(link).send(), 410);
    assertThat(first.await("cancelled").at("/error/message").asText()).contains(type, id);
    assertThat(second.status()).isEqualTo("suspended");
    publish(type + ".all", "{}");
    second.await("cancelled");
    awaitNothingLeft(flow);
  }

  @Test
  void cancelOnCountsAnEarlierEventOnlyWithSince() {
    Instant since = database.now().minusSeconds(1);
    publish("{'order': 1}");
    moveClock(Duration.ofSeconds(1));
    String reaching = CANCELLABLE.replace("match:", "since: '" + since + "', match:");

    Execution cancelled = save(reaching).start(json("{'order': 1}"));
    Execution spared = save(CANCELLABLE).start(json("{'order': 1}"));

    cancelled.await("cancelled");
    assertThat(cancelled.steps()).isEmpty();
    assertThat(Http.post(spared.link()).send().resumed()).isTrue();
  }

  @Test
  void cancelOnStopsACallInFlightAndAQueuedExecutionNeverCalls() {
    hold("/slow");
    Flow flow =
        save(
            """
            limits: {concurrency: 1}
            cancelOn: [{event: $TYPE}]
            steps: [{name: call, type: http.get, url: "$MOCK/slow"}]
            """);
    Execution calling = flow.start();
    Execution queued = flow.start();
    mock.awaitRequests("/slow", 1);

    publish("{}");

    calling.await("cancelled");
    queued.await("cancelled");
    assertThat(mock.requests()).hasSize(1);
  }

  @Test
  void cancellingEventThatRacesTheStartIsNeverMissed() {
    Flow flow = save(CANCELLABLE.replace("match:", "since: '" + database.now() + "', match:"));

    inParallel(
        150,
        n -> {
          String order = json("{'order': " + n + "}");
          CompletableFuture<Answer> start = flow.startCall(order).sendAsync();
          publish(order);
          return body(start.join(), 201);
        });

    awaitNothingLeft(flow);
    assertThat(flow.executions("cancelled")).hasSize(150);
  }

  @Test
  void engineAnnouncesFailuresCancelsAndTimeouts() {
    hold("/slow");
    Flow watched =
        save(
            """
            key: "{{trigger.end}}"
            limits: {maxExecutionTime: 2s}
            steps:
              - {name: refuse, type: fail, code: no_stock, message: none left, if: trigger.end === "failed"}
              - {name: pause, type: suspend, if: trigger.end === "cancelled"}
              - {name: call, type: http.get, url: "$MOCK/slow", if: trigger.end === "timed_out"}
            """);
    Flow alerts =
        save(
            """
            triggers:
              - {type: event, event: execution.failed, match: {workflowId: $FLOW}}
              - {type: event, event: execution.cancelled, match: {workflowId: $FLOW}}
              - {type: event, event: execution.timed_out, match: {workflowId: $FLOW}}
            steps: [{name: s, type: stop}]
            """
                .replace("$FLOW", watched.name()));

    watched.start(json("{'end': 'completed'}"));
    watched.start(json("{'end': 'failed'}"));
    watched.start(json("{'end': 'cancelled'}")).cancel();
    watched.start(json("{'end': 'timed_out'}"));

    awaitNothingLeft(watched);
    List<JsonNode> told = awaitCompleted(alerts, 3);
    assertThat(texts(told, "/input/key"))
        .containsExactlyInAnyOrder("failed", "cancelled", "timed_out");
    for (JsonNode alert : told) {
      JsonNode ended = flows.execution(alert.at("/input/executionId").asText()).read();
      assertThat(alert.at("/input/key")).isEqualTo(ended.get("status"));
      assertThat(alert.at("/input/error/code")).isEqualTo(ended.at("/error/code"));
    }
  }

  @Test
  void failureAfterARetryIsAnnouncedAgain() {
    Flow watched = save("steps: [{name: refuse, type: fail, message: never}]");
    Flow alerts =
        save(
            "triggers: [{type: event, event: execution.failed, match: {workflowId: %s}}]\n"
                    .formatted(watched.name())
                + "steps: [{name: s, type: stop}]");

    Flows.json(watched.start().retry(), 200);

    awaitNothingLeft(watched);
    awaitCompleted(alerts, 2);
  }

  private long stored(String eventType) {
    return database.number("select count(*) from event where type = ?", eventType);
  }
}
