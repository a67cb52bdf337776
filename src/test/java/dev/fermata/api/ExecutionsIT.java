package dev.fermata.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.MockTarget.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExecutionsIT extends WaitingTest {
  private static final String TIMESTAMP = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z";
  private static final String STORY =
      """
      steps:
        - {name: note, type: set, vars: {order: "{{ trigger.order }}"}}
        - {name: spare, type: fail, if: false}
        - {name: link, type: generate_callback}
        - {name: answer, type: wait_for_callback, token: "{{ steps.link.output.token }}"}
        - {name: close, type: set, vars: {closed: true}}
      """;

  @Test
  void startAnswersWithTheExecutionAlreadyAtItsWait() {
    Flow flow = save(STORY);

    Answer started = flow.startCall("{\"order\": 7}").send();

    JsonNode execution = started.json();
    assertThat(started.status()).isEqualTo(201);
    assertThat(execution.get("workflowId").asText()).isEqualTo(flow.name());
    assertThat(execution.get("status").asText()).isEqualTo("suspended");
    assertThat(execution.get("input")).isEqualTo(json("{\"order\": 7}"));
    assertThat(execution.get("createdAt").asText()).matches(TIMESTAMP);
    assertThat(execution.get("startedAt").asText()).matches(TIMESTAMP);
    assertThat(execution.get("finishedAt").isNull()).isTrue();
    assertThat(execution.get("waitpoints")).hasSize(1);
    assertThat(Http.get(started.header("Location")).withKey().send().json()).isEqualTo(execution);
  }

  @Test
  void badInputStartsNothing() {
    Flow flow = save(ONE_LINK);

    assertProblem(flow.startCall("{\"a\":").send(), 400, "malformed_body");
    assertProblem(flow.startCall("[".repeat(101) + "]".repeat(101)).send(), 400, "too_deep");
    assertProblem(flow.startCall(" ".repeat(4 << 20) + "{}").send(), 413, "body_too_large");

    assertThat(flow.executions()).isEmpty();
  }

  @Test
  void historyKeepsEachRunWithTheVariablesAsTheyThenStood() {
    Execution execution = finishedStory();

    List<JsonNode> steps = execution.steps();

    assertThat(each("name", steps)).containsExactly("note", "spare", "link", "answer", "close");
    assertThat(each("status", steps))
        .containsExactly("completed", "skipped", "completed", "completed", "completed");
    assertThat(steps.get(0).get("input")).isEqualTo(json("{\"vars\": {\"order\": 7}}"));
    assertThat(steps.get(4).get("variables")).isEqualTo(json("{\"order\": 7, \"closed\": true}"));
    JsonNode wait = steps.get(3);
    assertThat(wait.get("variables")).isEqualTo(json("{\"order\": 7}"));
    assertThat(wait.get("attempts").asInt()).isEqualTo(1);
    assertThat(Duration.ofMillis(wait.get("durationMs").asLong()))
        .isGreaterThanOrEqualTo(Duration.ofMinutes(5))
        .isEqualTo(Duration.between(time(wait.get("startedAt")), time(wait.get("finishedAt"))));
  }

  @Test
  void eventLogTellsOfThePauseAndTheResume() {
    List<JsonNode> events = finishedStory().events();

    assertThat(events)
        .map(event -> (event.get("type").asText() + " " + event.path("step").asText("")).strip())
        .containsExactly(
            "WORKFLOW_STARTED",
            "STEP_COMPLETED note",
            "STEP_SKIPPED spare",
            "STEP_COMPLETED link",
            "STEP_SUSPENDED answer",
            "WORKFLOW_PAUSED",
            "WORKFLOW_RESUMED",
            "STEP_RESUMED answer",
            "STEP_COMPLETED answer",
            "STEP_COMPLETED close",
            "WORKFLOW_COMPLETED");
    assertThat(events).map(event -> event.get("seq").asInt()).isSorted().doesNotHaveDuplicates();
    assertThat(each("at", events)).isSorted().allMatch(at -> at.matches(TIMESTAMP));
    assertThat(events.get(7).at("/data/by").asText()).isNotBlank();
    assertThat(events.get(8).at("/data/resumedFromWait").asBoolean()).isTrue();
  }

  @Test
  void smallPagesOfHistoryAddUpToTheWhole() {
    Execution execution = finishedStory();

    for (int limit : List.of(1, 2, 5)) {
      assertThat(paged(execution.path() + "/steps", limit)).isEqualTo(execution.steps());
      assertThat(paged(execution.path() + "/events", limit)).isEqualTo(execution.events());
    }
  }

  @Test
  void executionsAreListedNewestFirstAndByStatus() {
    Flow flow = save(ONE_LINK);
    List<Execution> all = Stream.generate(flow::start).limit(3).toList();
    List<String> ids = all.stream().map(Execution::id).toList();
    Http.post(all.get(1).link()).send();

    assertThat(each("id", paged(flow.path() + "/executions", 2)))
        .containsExactly(ids.get(2), ids.get(1), ids.get(0));
    for (String status : List.of("suspended", "PAUSED", "Waiting")) {
      assertThat(each("id", flow.executions(status))).containsExactly(ids.get(2), ids.get(0));
    }
    assertThat(each("id", flows.list("/v1/executions?status=completed&workflow=" + flow.name())))
        .containsExactly(ids.get(1));
  }

  @Test
  void waitAnswersEveryCallerWhenTheExecutionEnds() {
    Execution execution = save(ONE_LINK).start();
    // More than the server has threads for requests, so the callback would not get one.
    List<CompletableFuture<Answer>> callers =
        Stream.generate(() -> watch(execution, "wait=5m")).limit(60).toList();
    assertThat(watch(execution, "wait=500ms").join().json().get("status").asText())
        .isEqualTo("suspended");
    assertThat(callers).noneMatch(CompletableFuture::isDone);

    Http.post(execution.link()).send();

    callers.forEach(caller -> assertAnswers(caller, "completed"));
    assertAnswers(watch(execution, "wait=5m"), "completed");
  }

  @Test
  void untilAnswersAtThatStatusOrAtTheEnd() {
    var reply = new CompletableFuture<Reply>();
    mock.on("/slow", request -> reply.get());
    Execution execution =
        save("""
            steps:
              - {name: call, type: http.get, url: "%s"}
              - {name: pause, type: wait, duration: 1h}
            """
                .formatted(mock.url("/slow")))
            .start();
    CompletableFuture<Answer> untilSuspended = watch(execution, "wait=5m&until=suspended");
    CompletableFuture<Answer> untilCompleted = watch(execution, "wait=5m&until=completed");
    assertAnswers(watch(execution, "wait=5m&until=running"), "running");

    reply.complete(Reply.status(204));
    assertAnswers(untilSuspended, "suspended");
    execution.cancel();
    assertAnswers(untilCompleted, "cancelled");
  }

  @Test
  void cancelCanBeRepeatedButCannotUndoAnotherEnd() {
    Execution waiting = save(ONE_LINK).start();

    JsonNode cancelled = Flows.json(waiting.cancel(), 200);

    assertThat(cancelled.get("status").asText()).isEqualTo("cancelled");
    assertThat(cancelled.get("waitpoints")).isEmpty();
    assertThat(Flows.json(waiting.cancel(), 200)).isEqualTo(cancelled);
    assertThat(waiting.eventTypes()).containsOnlyOnce("WORKFLOW_CANCELLED");
    finishedStory().cancel().then().statusCode(409).contentType("application/problem+json");
  }

  @Test
  void startThatReachesAWaitIsOneCommitAndSoIsACallbackThatRunsToTheEnd() {
    Flow flow = save(STORY);
    var starts = new ArrayList<Long>();
    var callbacks = new ArrayList<Long>();

    for (int i = 0; i < 15; i++) {
      long beforeStart = nextTransaction();
      Execution execution = flow.start("{\"order\": 7}");
      assertThat(execution.status()).isEqualTo("suspended");
      long beforeCallback = nextTransaction();
      Http.post(execution.link()).send();
      assertThat(execution.status()).isEqualTo("completed");
      starts.add(beforeCallback - beforeStart);
      callbacks.add(nextTransaction() - beforeCallback);
    }

    // Other work on the server can only add to a count.
    assertThat(Collections.min(starts)).as(starts.toString()).isEqualTo(1);
    assertThat(Collections.min(callbacks)).as(callbacks.toString()).isEqualTo(1);
  }

  @Test
  void executionWithAnUnreadableStateIsFailedWhileOthersGoOn() {
    Flow flow = save("steps: [{name: pause, type: wait, duration: 1h}]");
    Execution broken = flow.start();
    List<Execution> others = Stream.generate(flow::start).limit(5).toList();
    database.update("update execution set state = '{\"torn' where id = ?", broken.id());

    moveClock(Duration.ofHours(1));

    others.forEach(other -> other.await("completed"));
    assertThat(broken.awaitError().get("code").asText()).isEqualTo("engine_error");
    assertThat(broken.read().get("waitpoints")).isEmpty();
    assertThat(broken.eventTypes()).endsWith("WORKFLOW_FAILED");
    assertThat(log.text()).contains(broken.id());
  }

  private Execution finishedStory() {
    Execution execution = save(STORY).start("{\"order\": 7}");
    moveClock(Duration.ofMinutes(5));
    Http.post(execution.link()).send();
    execution.await("completed");
    return execution;
  }

  private List<JsonNode> paged(String path, int limit) {
    var items = new ArrayList<JsonNode>();
    for (String cursor = ""; ; ) {
      JsonNode page = call("GET", path + "?limit=" + limit + cursor).json();
      assertThat(page.get("items")).hasSizeBetween(1, limit);
      page.get("items").forEach(items::add);
      if (page.get("nextCursor").isNull()) {
        return items;
      }
      cursor = "&cursor=" + page.get("nextCursor").asText();
    }
  }

  private CompletableFuture<Answer> watch(Execution execution, String query) {
    return Http.get(api.baseUri() + execution.path() + "?" + query).withKey().sendAsync();
  }

  private static void assertAnswers(CompletableFuture<Answer> caller, String status) {
    assertThat(caller.join().json().path("status").asText()).isEqualTo(status);
  }

  /** Only a transaction that writes or locks takes an id. */
  private long nextTransaction() {
    return database.number("select pg_snapshot_xmax(pg_current_snapshot())::text::bigint");
  }
}
