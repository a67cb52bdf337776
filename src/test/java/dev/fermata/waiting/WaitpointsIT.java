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
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaitpointsIT extends WaitingTest {
  private static final String PATH = "/api/v1/waitpoints";
  private static final String FIVE_KINDS =
      """
      steps:
        - {name: link, type: generate_callback, timeout: 2h, after: []}
        - {name: callback, type: wait_for_callback, token: "{{steps.link.output.token}}"}
        - {name: manual, type: suspend, after: []}
        - {name: timer, type: delay, duration: 1h, after: []}
        - {name: event, type: wait_for_event, event: $TYPE, timeout: 3h, after: []}
        - {name: condition, type: wait_for_event, condition: "1 > 2", interval: 5h, after: []}
      """;
  private static final String TIMER =
      """
      steps:
        - {name: timer, type: delay, duration: "{{trigger.length}}"}
        - {name: next, type: suspend}
      """;
  private static final String LINK =
      """
      steps:
        - {name: link, type: generate_callback, timeout: 10m}
        - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}", onTimeout: continue}
        - {name: next, type: suspend}
      """;

  @Test
  void listIsFilteredByTypeExecutionAndDeadline() {
    Flow flow = save(FIVE_KINDS);
    Execution first = flow.start();
    flow.start();
    save(FIVE_KINDS).start();
    String own = "workflow=" + flow.name();

    assertThat(steps(own)).hasSize(10);
    Map.of(
            "WEBHOOK", "link",
            "MANUAL", "manual",
            "DELAY", "timer",
            "EVENT", "event",
            "condition", "condition")
        .forEach(
            (kind, step) -> assertThat(steps(own + "&type=" + kind)).containsExactly(step, step));
    assertThat(flows.list(PATH + "?execution=" + first.id()))
        .containsExactlyInAnyOrderElementsOf(first.read().get("waitpoints"));
    Instant soon = database.now().plus(Duration.ofMinutes(150));
    assertThat(steps("execution=" + first.id() + "&dueBefore=" + soon))
        .containsExactlyInAnyOrder("timer", "link");
  }

  @Test
  void listIsFilteredByStatus() {
    Flow flow = save(LINK);
    Execution answered = flow.start();
    Execution cancelled = flow.start();
    Execution expired = flow.start();
    Http.post(answered.link()).json(json("{'ok': 'x\\u0000'}")).send();
    cancelled.cancel();
    moveClock(Duration.ofMinutes(10));
    expired.awaitStep("next", "suspended");
    String own = PATH + "?workflow=" + flow.name() + "&status=";

    List<JsonNode> completed = flows.list(own + "COMPLETED");
    assertThat(texts(completed, "/executionId")).containsExactly(answered.id());
    assertThat(completed.get(0).get("resumePayload").findValuesAsText("ok")).containsExactly("x\0");
    assertThat(texts(flows.list(own + "CANCELLED"), "/executionId"))
        .containsExactly(cancelled.id());
    assertThat(texts(flows.list(own + "EXPIRED"), "/executionId")).containsExactly(expired.id());
    assertThat(texts(flows.list(own + "PENDING"), "/stepName")).containsExactly("next", "next");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "&status=PENDING"})
  void pagesGiveEachWaitpointOnce(String filter) {
    Flow flow = save(FIVE_KINDS);
    inParallel(7, n -> flow.start());
    String first = PATH + "?workflow=" + flow.name() + filter;

    var paged = new ArrayList<JsonNode>();
    JsonNode page = Flows.json(api.get(first + "&limit=3"), 200);
    page.get("items").forEach(paged::add);
    while (page.hasNonNull("nextCursor")) {
      assertThat(page.get("items")).hasSize(3);
      page = Flows.json(api.get(first + "&limit=3&cursor=" + page.get("nextCursor").asText()), 200);
      page.get("items").forEach(paged::add);
    }

    assertThat(paged).hasSize(35).doesNotHaveDuplicates().isEqualTo(flows.list(first));
  }

  @Test
  void badFilterIsRefusedByName() {
    for (String query :
        List.of(
            "status=asleep",
            "type=NAP",
            "execution=7",
            "dueBefore=2027-01-01T00:00:00",
            "cursor=%00",
            "limit=0",
            "state=PENDING")) {
      JsonNode problem =
          assertProblem(Http.get(api.baseUri() + PATH + "?" + query).withKey().send(), 400);
      assertThat(problem.get("detail").asText()).contains(query.substring(0, query.indexOf('=')));
    }
    assertProblem(Http.get(api.baseUri() + PATH).send(), 401);
  }

  @Test
  void movedTimersFireOnceAtTheNewTimeOnly() {
    Flow flow = save(TIMER);
    Execution earlier = flow.start(json("{'length': '1h'}"));
    Instant inTwo = fromNow(Duration.ofSeconds(2));
    JsonNode moved = body(move(onlyWaitpoint(earlier), "resumeDateTime", inTwo), 200);
    Execution later = flow.start(json("{'length': '2s'}"));
    Instant inSix = fromNow(Duration.ofSeconds(6));
    body(move(onlyWaitpoint(later), "resumeDateTime", inSix), 200);

    assertThat(time(moved.get("resumeDateTime"))).isEqualTo(inTwo);
    assertThat(time(earlier.awaitStep("timer", "completed").get("finishedAt")))
        .isAfterOrEqualTo(inTwo);
    assertThat(time(later.awaitStep("timer", "completed").get("finishedAt")))
        .isAfterOrEqualTo(inSix);
    moveClock(Duration.ofHours(2));
    for (Execution each : List.of(earlier, later)) {
      assertThat(database.rows("select from signal where execution_id = ?", each.id())).isEmpty();
      assertThat(texts(logged(each, "STEP_COMPLETED"), "/step")).containsExactly("timer");
      assertThat(each.step("next").get("status").asText()).isEqualTo("suspended");
    }
  }

  @Test
  void shortPauseThatIsMovedFarGivesUpItsSlot() {
    Flow flow = save("limits: {concurrency: 1}\n" + TIMER);
    Execution holder = flow.start(json("{'length': '10s'}"));
    Execution queued = flow.start(json("{'length': '1ms'}"));
    assertThat(queued.status()).isEqualTo("pending");

    body(move(onlyWaitpoint(holder), "resumeDateTime", fromNow(Duration.ofDays(1))), 200);

    assertThat(holder.status()).isEqualTo("suspended");
    queued.awaitStep("next", "suspended");
  }

  @Test
  void linkLivesUntilItsMovedExpiry() {
    Flow flow = save(LINK);
    Execution extended = flow.start();
    Execution shortened = flow.start();
    Instant inAnHour = fromNow(Duration.ofHours(1));
    JsonNode moved = body(move(onlyWaitpoint(extended), "expiresAt", inAnHour), 200);
    JsonNode cut = onlyWaitpoint(shortened);
    body(move(cut, "expiresAt", fromNow(Duration.ofHours(-1))), 200);

    assertProblem(Http.post(cut.get("resumeUrl").asText()).send(), 410);
    assertJson(shortened.awaitStep("wait", "completed").at("/output/timedOut"), "true");
    assertProblem(move(cut, "expiresAt", inAnHour), 409);

    moveClock(Duration.ofMinutes(30));
    assertThat(time(moved.get("expiresAt"))).isEqualTo(inAnHour);
    assertThat(Http.post(moved.get("resumeUrl").asText()).send().resumed()).isTrue();
    assertJson(extended.step("wait").at("/output/timedOut"), "false");
  }

  @Test
  void racingMovesLeaveOneDeadline() {
    Execution execution = save(TIMER).start(json("{'length': '1h'}"));
    JsonNode timer = onlyWaitpoint(execution);
    Instant base = fromNow(Duration.ofDays(1));

    inParallel(24, n -> body(move(timer, "resumeDateTime", base.plusSeconds(n)), 200));

    assertThat(
            database.column(
                Instant.class, "select due_at from signal where execution_id = ?", execution.id()))
        .containsExactly(time(onlyWaitpoint(execution).get("resumeDateTime")));
  }

  @Test
  void badMoveChangesNothing() {
    Execution execution = save(TIMER).start(json("{'length': '1h'}"));
    JsonNode timer = onlyWaitpoint(execution);
    String id = timer.get("id").asText();
    String fine = "{'resumeDateTime': '" + fromNow(Duration.ofHours(2)) + "'}";

    for (String bad :
        List.of(
            "{}",
            "{'resumeDateTime': 'tomorrow'}",
            "{'resumeDateTime': '2027-01-01T09:00:00'}",
            "{'resumeDateTime': 5}",
            "{'resumeDateTime': '2027-01-01T09:00:00Z', 'expiresAt': '2027-01-01T09:00:00Z'}")) {
      assertProblem(patch(id, bad), 400);
    }
    Answer tooFar = move(timer, "resumeDateTime", fromNow(Duration.ofDays(401)));
    assertThat(tooFar.status()).isIn(400, 422);
    assertThat(tooFar.body()).contains("FERMATA_MAX_WAIT");
    assertProblem(patch(id + "9", fine), 404);
    assertProblem(patch("nonsense", fine), 404);

    assertThat(onlyWaitpoint(execution)).isEqualTo(timer);
  }

  @Test
  void waitpointOfAStepInProgressIsMadeOnceAndItsLinkWorks() {
    CountDownLatch open = hold("/slow");
    Execution execution = save("steps: [{name: call, type: http.get, url: '$MOCK/slow'}]").start();
    mock.awaitRequests("/slow", 1);

    List<Answer> answers = inParallel(8, n -> make(execution, "call", "'type': 'WEBHOOK'"));

    assertThat(answers).extracting(Answer::status).containsOnly(200, 201).containsOnlyOnce(201);
    JsonNode waitpoint = onlyWaitpoint(execution);
    assertThat(answers).extracting(Answer::json).containsOnly(waitpoint);
    assertThat(Http.post(waitpoint.get("resumeUrl").asText()).send().resumed()).isTrue();
    open.countDown();
    execution.await("completed");
  }

  @Test
  void madeWaitpointAnswersTheCallerAndDiesWithItsExecution() {
    CountDownLatch open = hold("/slow");
    Execution execution =
        save("""
            steps:
              - {name: link, type: generate_callback}
              - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
              - {name: call, type: http.get, url: "$MOCK/slow"}
            """)
            .start();
    CompletableFuture<Answer> caller = Http.post(execution.link() + "/sync").sendAsync();
    mock.awaitRequests("/slow", 1);
    Instant at = fromNow(Duration.ofHours(1));
    String terms =
        "'type': 'DELAY', 'resumeDateTime': '%s', 'responseToSend': {'status': 201, 'body': [1]}";

    assertProblem(make(execution, "call", "'type': 'DELAY'"), 400);
    assertProblem(make(execution, "call", "'type': 'EVENT'"), 400);
    assertThat(
            make(execution, "call", "'type': 'WEBHOOK', 'responseToSend': {'status': 7}").status())
        .isIn(400, 422);
    JsonNode made = body(make(execution, "call", terms.formatted(at)), 201);

    assertThat(time(made.get("resumeDateTime"))).isEqualTo(at);
    assertJson(body(caller.join(), 201), "[1]");
    open.countDown();
    assertThat(execution.await("completed").get("waitpoints")).isEmpty();
  }

  @Test
  void onlyAStepInProgressHasAWaitpointToGive() {
    Execution execution = save(LINK).start();
    String webhook = "'type': 'WEBHOOK'";

    assertThat(body(make(execution, "wait", webhook), 200)).isEqualTo(onlyWaitpoint(execution));
    assertProblem(make(execution, "next", webhook), 409);
    assertProblem(make(flows.execution(UUID.randomUUID().toString()), "wait", webhook), 404);
    execution.cancel();
    assertProblem(make(execution, "wait", webhook), 409);
  }

  private List<String> steps(String query) {
    return texts(flows.list(PATH + "?" + query), "/stepName");
  }

  private Instant fromNow(Duration amount) {
    return database.now().plus(amount).truncatedTo(ChronoUnit.MILLIS);
  }

  private Answer move(JsonNode waitpoint, String key, Instant to) {
    return patch(waitpoint.get("id").asText(), "{'" + key + "': '" + to + "'}");
  }

  private Answer patch(String id, String body) {
    return Http.call("PATCH", api.baseUri() + PATH + "/" + id).withKey().json(json(body)).send();
  }

  private Answer make(Execution execution, String step, String terms) {
    String body = "{'flowRunId': '%s', 'stepName': '%s', %s}".formatted(execution, step, terms);
    return Http.post(api.baseUri() + "/v1/waitpoints").withKey().json(json(body)).send();
  }
}
