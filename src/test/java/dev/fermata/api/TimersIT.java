package dev.fermata.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.MockTarget.Reply;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimersIT extends WaitingTest {
  private static final String DELAY =
      "steps: [{name: pause, type: delay, duration: '{{ trigger.duration }}'}]";
  private static final String HOUR = "{\"duration\": \"1h\"}";

  @Test
  void delayOfTenSecondsLeavesTheExecutionRunning() {
    Answer started =
        save("steps: [{name: pause, type: delay, duration: 10, unit: s}]").startCall("{}").send();
    Execution execution = flows.execution(started.json().get("id").asText());
    assertThat(started.json().get("status").asText()).isEqualTo("running");

    moveClock(Duration.ofSeconds(10));

    assertThat(execution.awaitOutput())
        .isEqualTo(
            json(
                """
                {"delayed": true, "durationMs": 10000, "requested": {"duration": 10, "unit": "s"}}
                """));
    assertThat(execution.eventTypes()).doesNotContain("WORKFLOW_PAUSED");
  }

  @Test
  void shortDelayEndsByItselfAndNotEarly() {
    Execution execution = save(DELAY).start("{\"duration\": \"300ms\"}");

    execution.await("completed");

    assertThat(execution.step("pause").get("durationMs").asLong()).isGreaterThanOrEqualTo(300);
  }

  @Test
  void longDelaySuspendsUntilItsTime() {
    Execution execution = save(DELAY).start("{\"duration\": \"2d\"}");
    JsonNode waitpoint = execution.await("suspended").at("/waitpoints/0");
    Instant due = time(execution.step("pause").get("startedAt")).plus(Duration.ofDays(2));
    assertThat(waitpoint.get("type").asText()).isEqualTo("DELAY");
    assertThat(time(waitpoint.get("resumeDateTime"))).isEqualTo(due);

    pass(Duration.ofDays(2).minusMinutes(5));
    assertThat(execution.status()).isEqualTo("suspended");
    moveClock(Duration.ofMinutes(5));

    JsonNode output = execution.awaitOutput();
    assertThat(output.get("longDelay").asBoolean()).isTrue();
    assertThat(time(output.get("resumedAt"))).isAfterOrEqualTo(due);
  }

  @Test
  void waitEndsAtItsTimestampRatherThanAfterItsDuration() {
    Instant until = database.now().plus(Duration.ofHours(3));
    Execution execution =
        save("""
            steps:
              - {name: pause, type: wait, duration: 1m, untilTimestamp: "%s", timezone: Asia/Tokyo}
            """
                .formatted(until.atZone(ZoneId.of("Asia/Tokyo")).toLocalDateTime()))
            .start();

    pass(Duration.ofHours(2));
    assertThat(execution.status()).isEqualTo("suspended");
    moveClock(Duration.ofHours(1));

    JsonNode output = execution.awaitOutput();
    assertThat(output.get("resumedFromWait").asBoolean()).isTrue();
    assertThat(time(output.get("waitUntil"))).isEqualTo(until);
    assertThat(time(output.get("resumedAt"))).isAfterOrEqualTo(until);
  }

  @ParameterizedTest
  @CsvSource({"continue, completed, completed", "skip, skipped, completed", "fail, failed, failed"})
  void timeInThePastIsSettledAtOnce(String ifPast, String step, String status) {
    Execution execution =
        save("steps: [{name: pause, type: wait, untilTimestamp: '2001-01-01T00:00:00Z', ifPast: %s}]"
                .formatted(ifPast))
            .start();

    assertThat(execution.status()).isEqualTo(status);
    assertThat(execution.step("pause").get("status").asText()).isEqualTo(step);
  }

  @ParameterizedTest
  @CsvSource({"soon, soon", "-5s, duration", "14d, maxDelay"})
  void badDurationInTheInputFailsTheStepWithTheCause(String duration, String named) {
    Execution execution = save(DELAY).start("{\"duration\": \"" + duration + "\"}");

    JsonNode error = execution.awaitError();

    assertThat(error.get("step").asText()).isEqualTo("pause");
    assertThat(error.get("message").asText()).contains(named);
  }

  @Test
  void cancelledTimerNeverFires() {
    Execution execution = save(DELAY).start(HOUR);
    execution.cancel().then().statusCode(200);
    List<JsonNode> events = execution.events();

    pass(Duration.ofHours(2));

    assertThat(execution.status()).isEqualTo("cancelled");
    assertThat(execution.events()).isEqualTo(events);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> database.rows("select kind from signal where execution_id = ?", execution.id()),
            List::isEmpty);
  }

  @Test
  void waitingHoldsNoSlot() {
    mock.on("/ping", request -> Reply.status(204));
    Flow flow =
        save(
            """
            limits: {concurrency: 10}
            steps:
              - {name: ping, type: http.get, url: "%s"}
              - {name: pause, type: delay, duration: 1h}
            """
                .formatted(mock.url("/ping")));
    Stream.generate(flow::start).limit(10).toList().forEach(one -> one.await("suspended"));

    Answer eleventh = flow.startCall("{}").send();

    assertThat(eleventh.json().get("status").asText()).isEqualTo("running");
    mock.awaitRequests("/ping", 11);
  }

  @Test
  void timersThatFallDueWhilePostgresIsAwayFireOnceWhenItIsBack() {
    List<Execution> timers = fiftyTimers();

    postgresProxy.cut();
    moveClock(Duration.ofHours(1));
    Instant back = database.now().plusSeconds(3);
    await().atMost(Duration.ofMinutes(1)).until(() -> database.now().isAfter(back));
    postgresProxy.restore();

    assertEachFiresOnce(timers);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void timersFireOnceWhileRedisIsAwayAndOthersDoAfterwards(boolean hanging) {
    List<Execution> timers = fiftyTimers();

    if (hanging) {
      redisProxy.hang();
    } else {
      redisProxy.cut();
    }
    moveClock(Duration.ofHours(1));

    assertEachFiresOnce(timers);
    restoreStores();
    pass(Duration.ofMinutes(1));
  }

  private List<Execution> fiftyTimers() {
    return started(flows, Http.atOnce(Collections.nCopies(50, save(DELAY).startCall(HOUR))));
  }

  /** Watches the database, as a request might be what revives a dead loop. */
  private void assertEachFiresOnce(List<Execution> timers) {
    String ids = timers.toString().replace('[', '{').replace(']', '}');
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                database.number(
                    "select count(*) from execution where id = any(?::uuid[]) and status = ?",
                    ids,
                    "COMPLETED"),
            count -> count == timers.size());
    for (Execution timer : timers) {
      assertThat(timer.eventTypes())
          .containsOnlyOnce("STEP_RESUMED", "STEP_COMPLETED", "WORKFLOW_COMPLETED");
    }
  }
}
