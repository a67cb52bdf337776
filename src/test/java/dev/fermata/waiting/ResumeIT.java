package dev.fermata.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.MockTarget.Reply;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResumeIT extends WaitingTest {
  private static final String EVERY_KIND =
      """
      steps:
        - {name: link, type: generate_callback, after: []}
        - {name: callback, type: wait_for_callback, token: "{{steps.link.output.token}}"}
        - {name: manual, type: suspend, after: []}
        - {name: delay, type: delay, duration: 1h, after: []}
        - {name: wait, type: wait, duration: 1h, after: []}
        - {name: time, type: wait_for_event, duration: 1h, after: []}
        - {name: event, type: wait_for_event, event: $TYPE, after: []}
        - {name: condition, type: wait_for_event, condition: "1 > 2", after: []}
      """;
  private static final List<String> WAITS =
      List.of("callback", "manual", "delay", "wait", "time", "event", "condition");

  @Test
  void suspendWaitsForEverAndPassesOnItsInputAndThePayload() {
    Execution execution =
        save("""
            steps:
              - name: pause
                type: suspend
                input: {order: "{{trigger.order}}"}
                reason: Needs a second look
                metadata: {team: risk}
            """)
            .start(json("{'order': 7}"));
    JsonNode waitpoint = onlyWaitpoint(execution);
    assertThat(waitpoint.get("type").asText()).isEqualTo("MANUAL");
    assertThat(waitpoint.get("reason").asText()).isEqualTo("Needs a second look");
    assertJson(waitpoint.get("metadata"), "{'team': 'risk'}");
    assertThat(waitpoint.get("expiresAt").isNull()).isTrue();
    moveClock(Duration.ofDays(3));

    body(resume(execution, "{'payload': {'note': 'x\\u0000y \\ud835'}}").send(), 200);

    JsonNode output = execution.awaitOutput();
    assertJson(output.get("data"), "{'order': 7}");
    assertJson(output.get("payload"), "{'note': 'x\\u0000y \\ud835'}");
    assertThat(output.get("waited_seconds").asLong()).isGreaterThanOrEqualTo(3 * 86_400);
    assertThat(time(output.get("resumed_at"))).isBeforeOrEqualTo(database.now());
    assertThat(texts(logged(execution, "STEP_SUSPENDED"), "/data/metadata/team"))
        .containsExactly("risk");
    assertThat(texts(logged(execution, "STEP_RESUMED"), "/data/by"))
        .singleElement()
        .asString()
        .contains("admin");
  }

  @Test
  void resumeNeedsNoBody() {
    Execution execution = save("steps: [{name: pause, type: suspend}]").start();

    Flows.json(api.given().post(execution.path() + "/resume"), 200);

    JsonNode output = execution.awaitOutput();
    assertJson(output.get("data"), "''");
    assertJson(output.get("payload"), "null");
  }

  @Test
  void suspendThatTimesOutFailsOrContinuesAndCannotBeResumedAfterwards() {
    Flow flow =
        save(
            "steps: [{name: pause, type: suspend, timeout_seconds: 600, onTimeout: '{{trigger.on}}'}]");
    Execution failing = flow.start(json("{'on': 'fail'}"));
    Execution continuing = flow.start(json("{'on': 'continue'}"));
    Execution inTime = flow.start(json("{'on': 'continue'}"));
    body(resume(inTime, "{}").send(), 200);

    moveClock(Duration.ofMinutes(10));

    assertProblem(resume(failing, "{}").send(), 409);
    assertThat(failing.awaitError().get("code").asText()).isEqualTo("wait_timeout");
    assertJson(continuing.awaitOutput().get("timedOut"), "true");
    assertJson(inTime.awaitOutput().get("timedOut"), "false");
  }

  @Test
  void everyKindOfWaitIsResumedAloneByItsStep() {
    Execution execution = save(EVERY_KIND).start();

    for (int done = 0; done < WAITS.size(); done++) {
      assertThat(execution.read().get("waitpoints")).hasSize(WAITS.size() - done);
      String step = WAITS.get(done);
      body(resume(execution, "{'step': '" + step + "', 'payload': {'a': 1}}").send(), 200);
      execution.awaitStep(step, "completed");
    }

    execution.await("completed");
    assertJson(execution.step("callback").at("/output/callbackData"), "{'a': 1, '_query': {}}");
    assertJson(execution.step("event").at("/output/event/data"), "{'a': 1}");
    assertThat(texts(logged(execution, "STEP_RESUMED"), "/step")).isEqualTo(WAITS);
  }

  @Test
  void everyKindOfWaitIsResumedOnceByItsWaitpoint() {
    Execution execution = save(EVERY_KIND).start();

    for (JsonNode waitpoint : execution.read().get("waitpoints")) {
      Http.Call call = resume(execution, "{'waitpointId': " + waitpoint.get("id") + "}");
      body(call.send(), 200);
      assertProblem(call.send(), 409);
    }

    execution.await("completed");
    assertThat(texts(flows.list("/api/v1/waitpoints?execution=" + execution.id()), "/status"))
        .hasSameSizeAs(WAITS)
        .containsOnly("COMPLETED");
  }

  @Test
  void linkIsAddressedByTheStepThatMadeItEvenBeforeItsWait() {
    Execution execution =
        save("""
            steps:
              - {name: link, type: generate_callback}
              - {name: pause, type: suspend}
              - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
            """)
            .start();

    body(resume(execution, "{'step': 'link', 'payload': {'early': true}}").send(), 200);
    body(resume(execution, "{}").send(), 200);

    assertJson(execution.awaitOutput().at("/callbackData/early"), "true");
    assertJson(
        Http.post(execution.callbackUrl("link")).send().json(),
        "{'resumed': false, 'duplicate': true}");
  }

  @Test
  void pauseBetweenAttemptsCanBeCutShort() {
    var calls = new AtomicInteger();
    mock.on("/flaky", request -> Reply.status(calls.incrementAndGet() == 1 ? 503 : 200));
    Execution execution =
        save("steps: [{name: call, type: http.get, url: '$MOCK/flaky', retry: {delay: 30m}}]")
            .start();
    execution.await("suspended");

    body(resume(execution, "{}").send(), 200);

    assertJson(execution.awaitOutput().get("status"), "200");
  }

  @Test
  void resumeThatNamesNothingOrTheWrongThingChangesNothing() {
    Flow flow = save(EVERY_KIND);
    Execution execution = flow.start();
    JsonNode before = execution.read();
    JsonNode own = before.at("/waitpoints/0/id");
    JsonNode foreign = flow.start().read().at("/waitpoints/0/id");

    assertProblem(resume(execution, "{}").send(), 409);
    assertProblem(resume(execution, "{'step': 'nobody'}").send(), 409);
    assertProblem(resume(execution, "{'step': 'x\\u0000'}").send(), 409);
    assertProblem(resume(execution, "{'step': 'event', 'waitpointId': " + own + "}").send(), 409);
    assertProblem(resume(execution, "{'waitpointId': " + foreign + "}").send(), 404);
    assertProblem(resume(execution, "{'waitpointId': 'nonsense'}").send(), 404);
    assertProblem(resume(execution, "{'stepName': 'manual'}").send(), 400);
    assertProblem(resume(execution, "[1]").send(), 400);
    assertProblem(resume(flows.execution(UUID.randomUUID().toString()), "{}").send(), 404);
    assertProblem(Http.post(api.baseUri() + execution.path() + "/resume").send(), 401);

    assertThat(execution.read()).isEqualTo(before);
  }

  @Test
  void executionThatCallsOutOrHasEndedCannotBeResumed() {
    CountDownLatch open = hold("/slow");
    Execution execution = save("steps: [{name: call, type: http.get, url: '$MOCK/slow'}]").start();
    mock.awaitRequests("/slow", 1);

    assertProblem(resume(execution, "{}").send(), 409);
    open.countDown();
    execution.await("completed");
    assertProblem(resume(execution, "{}").send(), 409);
  }

  @Test
  void stepThatWaitsInSeveralIterationsNeedsAWaitpoint() {
    Execution execution =
        save("""
            steps:
              - name: each
                type: loop
                items: [a, b]
                concurrency: 2
                steps: [{name: pause, type: suspend, input: "{{loop.item}}", reason: "{{loop.item}}"}]
            """)
            .start();
    assertProblem(resume(execution, "{'step': 'pause'}").send(), 409);

    for (JsonNode each : execution.read().get("waitpoints")) {
      String named = "{'waitpointId': %s, 'payload': %s}";
      body(resume(execution, named.formatted(each.get("id"), each.get("reason"))).send(), 200);
    }

    List<JsonNode> results = execution.awaitOutput().get("results").valueStream().toList();
    assertThat(texts(results, "/payload")).containsExactly("a", "b");
  }

  @Test
  void ofRacingResumesAndCallbacksOneWins() {
    Flow flow =
        save(
            """
            steps:
              - {name: link, type: generate_callback}
              - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
              - {name: next, type: suspend, input: "{{steps.wait.output.callbackData.n}}"}
            """);
    for (int round = 0; round < 5; round++) {
      Execution execution = flow.start();
      String link = execution.link();
      int callbacks = round % 2 * 6;
      List<Answer> answers =
          Http.atOnce(
              IntStream.range(0, 16)
                  .mapToObj(
                      n ->
                          n < callbacks
                              ? Http.post(link).json(json("{'n': " + n + "}"))
                              : resume(execution, "{'step': 'wait', 'payload': {'n': " + n + "}}"))
                  .toList());

      assertThat(answers).extracting(Answer::status).isSubsetOf(200, 409);
      assertThat(IntStream.range(0, 16).boxed())
          .filteredOn(
              n -> n < callbacks ? answers.get(n).resumed() : answers.get(n).status() == 200)
          .containsExactly(execution.step("next").at("/input/input").asInt(-1));
      assertThat(logged(execution, "STEP_RESUMED")).hasSize(1);
    }
  }
}
