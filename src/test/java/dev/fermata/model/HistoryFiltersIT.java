package dev.fermata.model;

import static dev.fermata.model.Checks.assertJson;
import static dev.fermata.model.Checks.assertProblem;
import static dev.fermata.model.Checks.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Http;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HistoryFiltersIT extends ModelTest {
  /** Its runs are begin, rows, cells, note, note, cells, note, note, guard, refuse and hold. */
  private static final String GRID =
      """
      steps:
        - {name: begin, type: set, vars: {pad: "{{trigger.pad}}"}}
        - name: rows
          type: loop
          items: [1, 2]
          steps:
            - name: cells
              type: loop
              items: [1, 2]
              steps: [{name: note, type: set, vars: {cell: "{{loop.item}}"}, if: loop.item == 1}]
        - name: guard
          type: try
          steps: [{name: refuse, type: fail, code: no_stock, message: none left}]
          catch: [{name: hold, type: suspend}]
      """;

  enum Place {
    JOURNAL,
    TABLES
  }

  @ParameterizedTest
  @EnumSource
  void nameStatusAndScopeNarrowTheRuns(Place place) {
    Execution execution = start(GRID, place);

    assertThat(found(execution, "order=asc")).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    assertThat(found(execution, "name=note")).containsExactly(4, 5, 7, 8);
    assertThat(found(execution, "name=not")).isEmpty();
    assertThat(found(execution, "status=skipped,FAILED")).containsExactly(5, 8, 10);
    assertThat(found(execution, "scope=1")).containsExactly(6, 7, 8);
    assertThat(found(execution, "scope=1,0")).containsExactly(7);
    assertThat(found(execution, "scope=1,0,0")).isEmpty();
    assertThat(found(execution, "scope=")).hasSize(11);
    assertThat(found(execution, "name=note&scope=0&status=completed")).containsExactly(4);
  }

  @ParameterizedTest
  @EnumSource
  void scopeIsMatchedByWholeIndexes(Place place) {
    Execution execution =
        start(
            """
            steps:
              - {name: begin, type: set, vars: {pad: "{{trigger.pad}}"}}
              - {name: each, type: loop, items: "{{range(11)}}", steps: [{name: n, type: set, vars: {n: 1}}]}
              - {name: hold, type: suspend}
            """,
            place);

    assertThat(texts(flows.list(execution.path() + "/steps?scope=1"), "/scope/0"))
        .containsExactly("1");
  }

  @ParameterizedTest
  @EnumSource
  void containerOfASuspendedExecutionIsFoundAsSuspended(Place place) {
    Execution execution = start(GRID, place);

    assertThat(found(execution, "status=suspended")).containsExactly(9, 11);
    assertThat(found(execution, "status=running")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void runsAndEventsArePagedNewestFirst(Place place) {
    Execution execution = start(GRID, place);
    resume(execution);

    assertThat(inPages(execution.path() + "/steps?order=desc&limit=4"))
        .isEqualTo(reversed(execution.steps()));
    assertThat(texts(inPages(execution.path() + "/steps?order=desc&name=note&limit=2"), "/id"))
        .containsExactly("8", "7", "5", "4");
    assertThat(inPages(execution.path() + "/events?order=desc&limit=4"))
        .isEqualTo(reversed(execution.events()));
    assertThat(inPages(execution.path() + "/events?order=asc&limit=9"))
        .isEqualTo(execution.events());
  }

  @ParameterizedTest
  @EnumSource
  void briefRunHasNoValuesAndOnlyItsErrorsCodeAndMessage(Place place) {
    Execution execution = start(GRID, place);

    List<JsonNode> brief = flows.list(execution.path() + "/steps?brief=true");

    assertJson(brief.get(9).get("error"), "{\"code\": \"no_stock\", \"message\": \"none left\"}");
    List<JsonNode> whole = execution.steps();
    ((ObjectNode) whole.get(9).get("error")).retain("code", "message");
    whole.forEach(run -> ((ObjectNode) run).remove(List.of("input", "output", "variables")));
    assertThat(brief).isEqualTo(whole);
  }

  @ParameterizedTest
  @EnumSource
  void oneRunIsReadWholeByItsId(Place place) {
    Execution execution = start(GRID, place);

    JsonNode refuse = Flows.json(api.get(execution.path() + "/steps/10"), 200);

    assertThat(refuse).isEqualTo(execution.step("refuse"));
    assertThat(refuse.at("/variables/cell").asInt()).isEqualTo(1);
    assertThat(refuse.at("/error/stackTrace").asText()).contains("guard");
    for (String id : List.of("12", "0", "-1", "refuse", "99999999999999999999")) {
      assertProblem(api.get(execution.path() + "/steps/" + id), 404, "step_run_not_found");
    }
  }

  @ParameterizedTest
  @EnumSource
  void summaryHasOneItemForEachStepInTheOrderOfFirstRuns(Place place) {
    Execution execution = start(GRID, place);

    List<JsonNode> summary = summary(execution);

    assertThat(summary)
        .map(step -> step.get("name").asText() + " " + step.get("runs") + " " + step.get("counts"))
        .containsExactly(
            "begin 1 {\"completed\":1}",
            "rows 1 {\"completed\":1}",
            "cells 2 {\"completed\":2}",
            "note 4 {\"completed\":2,\"skipped\":2}",
            "guard 1 {\"suspended\":1}",
            "refuse 1 {\"failed\":1}",
            "hold 1 {\"suspended\":1}");
    assertThat(texts(summary, "/type")).startsWith("set", "loop", "loop", "set", "try");
    assertThat(summary)
        .map(step -> step.get("latest"))
        .isSubsetOf(flows.list(execution.path() + "/steps?brief=true"))
        .map(run -> run.get("id").asInt())
        .containsExactly(1, 2, 6, 8, 9, 10, 11);
  }

  @ParameterizedTest
  @EnumSource
  void summarySpansFromTheFirstStartToTheLastEnd(Place place) {
    Execution execution =
        start(
            """
            steps:
              - {name: begin, type: set, vars: {pad: "{{trigger.pad}}"}}
              - {name: each, type: loop, items: [1, 2, 3], concurrency: 2, steps: [{name: hold, type: suspend}]}
            """,
            place);
    List<JsonNode> first = execution.read().get("waitpoints").valueStream().toList();

    moveClock(Duration.ofSeconds(1));
    resume(execution, first.get(1));
    resume(execution, execution.await("suspended").at("/waitpoints/1"));
    JsonNode whileOneWaits = summary(execution).get(2);
    moveClock(Duration.ofSeconds(1));
    resume(execution, first.get(0));
    execution.await("completed");

    assertThat(whileOneWaits.at("/latest/status").asText()).isEqualTo("completed");
    assertJson(whileOneWaits.get("finishedAt"), "null");
    JsonNode longest = execution.steps("hold").get(0);
    JsonNode atTheEnd = summary(execution).get(2);
    assertThat(atTheEnd.get("startedAt")).isEqualTo(longest.get("startedAt"));
    assertThat(atTheEnd.get("finishedAt")).isEqualTo(longest.get("finishedAt"));
  }

  @Test
  void badParameterIsRefusedByName() {
    Execution execution = start(GRID, Place.TABLES);

    for (String route :
        List.of(
            "steps?status=done",
            "steps?scope=a",
            "steps?scope=-1",
            "steps?scope=1,",
            "steps?scope=99999999999",
            "steps?name=",
            "steps?name=a%00",
            "steps?name=a&name=b",
            "steps?order=newest",
            "steps?brief=yes",
            "steps?cursor=x",
            "steps/1?brief=true",
            "steps/summary?name=note",
            "events?order=",
            "events?name=note")) {
      Http.Answer answer =
          Http.get(api.baseUri() + execution.path() + "/" + route).withKey().send();

      assertThat(answer.status()).as(route).isEqualTo(400);
      assertThat(answer.json().get("detail").asText()).contains(route.split("[?=]", -1)[1]);
    }
  }

  @Test
  void unknownExecutionHasNoHistory() {
    for (String route : List.of("steps", "steps/1", "steps/summary", "events")) {
      assertProblem(
          api.get("/api/v1/executions/" + UUID.randomUUID() + "/" + route),
          404,
          "execution_not_found");
    }
  }

  private Execution start(String yaml, Place place) {
    Execution execution =
        save(yaml)
            .start("{\"pad\": \"%s\"}".formatted("x".repeat(place == Place.TABLES ? 7_000 : 1)));
    execution.await("suspended");
    assertThat(
            database.rows("select from step_run where execution_id = ?", execution.id()).isEmpty())
        .isEqualTo(place == Place.JOURNAL);
    return execution;
  }

  private void resume(Execution execution) {
    resume(execution, execution.read().at("/waitpoints/0"));
    execution.await("completed");
  }

  private void resume(Execution execution, JsonNode waitpoint) {
    Flows.json(
        api.post(execution.path() + "/resume", "{\"waitpointId\": " + waitpoint.get("id") + "}"),
        200);
  }

  private List<JsonNode> summary(Execution execution) {
    return inPages(execution.path() + "/steps/summary");
  }

  private List<Integer> found(Execution execution, String query) {
    return flows.list(execution.path() + "/steps?" + query).stream()
        .map(run -> run.get("id").asInt())
        .toList();
  }

  private List<JsonNode> inPages(String path) {
    var items = new ArrayList<JsonNode>();
    for (String cursor = ""; ; ) {
      JsonNode page = Flows.json(api.get(path + cursor), 200);
      assertThat(page.get("items")).isNotEmpty();
      page.get("items").forEach(items::add);
      if (page.get("nextCursor").isNull()) {
        return items;
      }
      cursor = "&cursor=" + page.get("nextCursor").asText();
    }
  }

  private static List<JsonNode> reversed(List<JsonNode> items) {
    var copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
