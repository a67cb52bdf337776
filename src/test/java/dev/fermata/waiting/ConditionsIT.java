package dev.fermata.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.MockTarget.Reply;
import dev.fermata.harness.StoredData;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ConditionsIT extends WaitingTest {
  private static final Duration INTERVAL = Duration.ofMinutes(1);
  private static final String PROBE =
      """
      steps:
        - name: ready
          type: wait_for_event
          condition: probe.body.state === "done"
          probe: {url: "$MOCK/job"}
      """;

  @Test
  void conditionSeesAGlobalChange() {
    String name = "open-" + UUID.randomUUID();
    Execution execution =
        save("steps: [{name: ready, type: wait_for_event, condition: 'global." + name + "'}]")
            .start();
    assertThat(onlyWaitpoint(execution).get("type").asText()).isEqualTo("CONDITION");

    api.put("/api/v1/globals/" + name, json("{'value': true}"));
    moveClock(INTERVAL);

    assertJson(execution.awaitOutput().get("polls"), "2");
  }

  @Test
  void probeSendsItsSecretEveryTimeAndNeverStoresIt() {
    String name = "TOKEN_" + UUID.randomUUID().toString().replace("-", "");
    String secret = "secret-" + UUID.randomUUID();
    api.put("/api/v1/secrets/" + name, json("{'value': '" + secret + "'}"));
    var calls = new AtomicInteger();
    mock.on(
        "/job",
        request ->
            Reply.json(
                json("{'state': '%s', 'echo': '%s'}")
                    .formatted(
                        calls.incrementAndGet() < 3 ? "busy" : "done",
                        request.header("Authorization"))));
    Execution execution =
        save("""
            steps:
              - name: ready
                type: wait_for_event
                condition: probe.body.state === "done"
                interval: 1s
                probe: {url: "$MOCK/job", headers: {Authorization: "Bearer {{secrets.$NAME}}"}}
            """
                .replace("$NAME", name))
            .start();

    JsonNode output = execution.awaitOutput();

    assertJson(output.get("polls"), "3");
    assertJson(output.at("/probe/body/state"), "'done'");
    assertThat(mock.requests())
        .extracting(request -> request.header("Authorization"))
        .hasSize(3)
        .containsOnly("Bearer " + secret);
    assertThat(StoredData.placesOf(database, List.of(secret))).isEmpty();
    assertThat(execution.read() + log.text()).doesNotContain(secret);
  }

  @Test
  void pollsGrowNeitherTheHistoryNorAnyTable() {
    mock.on("/job", request -> Reply.json(json("{'state': 'busy'}")));
    Execution execution = save(PROBE).start();
    awaitPoll(execution, 1);
    List<JsonNode> events = execution.events();
    Map<String, Long> rows = rowsOf(execution);

    for (int poll = 2; poll <= 15; poll++) {
      moveClock(INTERVAL);
      awaitPoll(execution, poll);
    }

    assertThat(mock.requests()).hasSize(15);
    assertThat(execution.events()).isEqualTo(events);
    assertThat(rowsOf(execution)).isEqualTo(rows);
  }

  @Test
  void eachPollIsARequestOfItsOwnToATargetThatHonoursIdempotencyKeys() {
    mock.on("/job", request -> Reply.json(json("{'state': 'busy'}")));
    Execution execution = save(PROBE.replace("{url:", "{method: POST, url:")).start();
    awaitPoll(execution, 1);

    moveClock(INTERVAL);

    assertThat(mock.awaitRequests("/job", 2))
        .extracting(request -> request.header("Idempotency-Key"))
        .doesNotHaveDuplicates();
  }

  @Test
  void pollingOutlastsATargetThatFailsForAWhile() {
    mock.on("/job", request -> Reply.status(503));
    Execution execution = save(PROBE).start();
    awaitPoll(execution, 1);
    mock.on("/job", request -> Reply.json(404, "no such job yet"));
    moveClock(INTERVAL);
    awaitPoll(execution, 2);
    mock.on(
        "/job",
        request -> {
          throw new IOException("dropped");
        });
    moveClock(INTERVAL);
    awaitPoll(execution, 3);

    mock.on("/job", request -> Reply.json(json("{'state': 'done'}")));
    moveClock(INTERVAL);

    assertJson(execution.awaitOutput().get("polls"), "4");
    assertThat(execution.eventTypes()).doesNotContain("STEP_FAILED");
  }

  @Test
  void timeoutEndsTheWaitWhileAProbeHangs() {
    hold("/job");
    Execution execution = save(PROBE + "    timeout: 20s\n").start();
    mock.awaitRequests("/job", 1);

    moveClock(Duration.ofSeconds(20));

    assertThat(execution.awaitError().get("code").asText()).isEqualTo("wait_timeout");
  }

  @Test
  void timeoutThatContinuesKeepsTheLastResponse() {
    mock.on("/job", request -> Reply.json(json("{'state': 'busy'}")));
    Execution execution = save(PROBE + "    onTimeout: continue\n").start();
    awaitPoll(execution, 1);

    moveClock(Duration.ofHours(24));

    JsonNode output = execution.awaitOutput();
    assertJson(output.get("timedOut"), "true");
    assertJson(output.at("/probe/body/state"), "'busy'");
  }

  @Test
  void renderedIntervalUnderASecondFailsTheStep() {
    Execution execution =
        save("steps: [{name: w, type: wait_for_event, condition: '1 > 2', interval: '{{trigger.i}}'}]")
            .start(json("{'i': 0}"));

    assertThat(execution.awaitError().get("message").asText()).contains("interval");
  }

  private void awaitPoll(Execution execution, int count) {
    mock.awaitRequests("/job", count);
    execution.await("suspended");
  }

  private Map<String, Long> rowsOf(Execution execution) {
    return tablesOfExecutions().stream()
        .collect(
            Collectors.toMap(
                table -> table,
                table ->
                    database.number(
                        "select count(*) from " + table + " where execution_id = ?",
                        execution.id())));
  }

  private List<String> tablesOfExecutions() {
    List<String> tables =
        database.column(
            String.class,
            "select table_name::text from information_schema.columns where column_name = 'execution_id'");
    assertThat(tables).contains("step_run", "document", "event_log", "signal", "waitpoint");
    return tables;
  }
}
