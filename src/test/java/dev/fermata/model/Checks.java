package dev.fermata.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Jdbc;
import dev.fermata.value.Json;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** Assertions that the tests of the execution model share. */
final class Checks {
  private Checks() {}

  static void assertJson(JsonNode actual, String expected) {
    assertThat(actual).isEqualTo(Json.read(expected));
  }

  static JsonNode assertProblem(Response response, int status, String code) {
    JsonNode problem = Flows.json(response, status);
    assertThat(response.contentType()).startsWith("application/problem+json");
    assertThat(problem.get("code").asText()).as(problem.toString()).isEqualTo(code);
    return problem;
  }

  /** What each item has at the JSON pointer, as text. */
  static List<String> texts(List<JsonNode> items, String pointer) {
    return items.stream().map(item -> item.at(pointer).asText()).toList();
  }

  static List<String> ids(Execution... executions) {
    return Stream.of(executions).map(Execution::id).toList();
  }

  static List<JsonNode> lines(String jsonLines) {
    return jsonLines.lines().map(Json::read).toList();
  }

  /** Posts to a link, which must take the answer. */
  static void answer(String link, String json) {
    Http.Answer answer = Http.post(link).json(json).send();
    assertThat(answer.resumed()).as(answer.toString()).isTrue();
  }

  static void eventually(Runnable assertion) {
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .untilAsserted(assertion::run);
  }

  static void assertSlotsAgree(Jdbc database) {
    assertThat(
            database.rows(
                """
                select * from slot_count counted full join (
                  select workflow_id, count(*) filter (where held) as holders,
                         count(*) filter (where not held) as waiters
                  from slot group by workflow_id) actual using (workflow_id)
                where coalesce(held, 0) <> coalesce(holders, 0)
                   or coalesce(waiting, 0) <> coalesce(waiters, 0)
                """))
        .as("workflows whose count of slots is wrong")
        .isEmpty();
  }

  /** Waits until no execution of the workflow is unfinished, or has anything held or owed. */
  static void awaitNothingLeft(Jdbc database, Flow flow) {
    String leftovers =
        """
        with own as (
          select e.id, e.status, e.finished_at
          from execution e join workflow w on w.id = e.workflow_id where w.name = ?)
        select status from own where finished_at is null
        union all select 'slot' from slot join own on execution_id = id
        union all select 'signal ' || kind from signal join own on execution_id = id
        union all select 'waitpoint ' || step_name from waitpoint w join own on execution_id = id
          where w.status = 'PENDING'
        union all select 'step run ' || name from step_run r join own on execution_id = id
          where r.finished_at is null
        """;
    eventually(() -> assertThat(database.column(String.class, leftovers, flow.name())).isEmpty());
    assertSlotsAgree(database);
  }
}
