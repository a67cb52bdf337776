package dev.fermata.simulation;

import static dev.fermata.simulation.MemoryWorkspace.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.MockTarget;
import dev.fermata.harness.ServerTest;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SimulationIT extends ServerTest {
  private final Flows flows = new Flows(api);

  @Test
  void simulationReadsTheWorkspaceButStoresAndCallsNothing() {
    String name = "n" + UUID.randomUUID().toString().replace("-", "");
    Flows.json(api.put("/api/v1/globals/" + name, "{\"value\": 1}"), 201);
    Flows.json(api.put("/api/v1/secrets/" + name, "{\"value\": \"hidden-value\"}"), 201);
    Flows.json(
        api.put("/api/v1/calendars/" + name, "{\"hours\": {\"wed\": [\"10:00-12:00\"]}}"), 201);
    try (var mock = new MockTarget()) {
      Flow child = flows.save("steps: [{name: link, type: generate_callback}]");
      Flow flow =
          flows.save(
              """
              steps:
                - {name: bump, type: set, global: {NAME: "{{global.NAME + 1}}"}}
                - {name: open, type: wait, duration: 0, calendar: NAME}
                - {name: call, type: http.post, url: "{{trigger.url}}", body: "{{secrets.NAME}}"}
                - {name: tell, type: emit, event: NAME}
                - {name: sub, type: workflow, workflow: CHILD}
              output: "{{global.NAME}}"
              """
                  .replace("NAME", name)
                  .replace("CHILD", child.name()));

      JsonNode result =
          simulate(
              flow,
              "{'startAt': '2027-03-01T09:00:00Z', 'input': {'url': '" + mock.url("/") + "'}}");

      assertThat(result.get("output").asInt()).isEqualTo(2);
      assertThat(texts(result, "call", "/startedAt")).containsExactly("2027-03-03T10:00:00.000Z");
      assertThat(result.toString()).doesNotContain("hidden-value");
      assertThat(mock.requests()).isEmpty();
      assertThat(flow.executions()).isEmpty();
      assertThat(child.executions()).isEmpty();
      assertThat(Flows.json(api.get("/api/v1/globals/" + name), 200).get("value").asInt())
          .isEqualTo(1);
      assertThat(database.number("select count(*) from event where type = ?", name)).isZero();
      String link = result.at("/children/0/output/callbackUrl").asText();
      assertThat(link).startsWith(api.baseUri());
      assertThat(api.anonymous().post(link).statusCode()).isEqualTo(404);
    } finally {
      List.of("globals", "secrets", "calendars")
          .forEach(kind -> api.delete("/api/v1/" + kind + "/" + name));
    }
  }

  @Test
  void stepRunsAreThoseOfARealExecutionButForTheirTimes() {
    Flow flow =
        flows.save(
            """
            steps:
              - name: each
                type: loop
                items: [a, b]
                steps:
                  - {name: note, type: set, vars: {last: "{{loop.item}}"}}
                  - {name: never, type: stop, if: "{{false}}"}
              - name: guard
                type: try
                steps: [{name: trip, type: fail, code: no, retry: {maxAttempts: 2, delay: 1ms, codes: [no]}}]
                catch: [{name: hold, type: suspend}]
            """);
    Instant before = database.now();
    JsonNode result = simulate(flow, "");
    Execution real = flow.start();
    real.awaitStep("hold", "suspended");

    assertThat(result.get("status").asText()).isEqualTo("suspended");
    assertThat(Instant.parse(result.get("startedAt").asText()))
        .isBetween(before.minusMillis(1), database.now());
    assertThat(result.get("steps").valueStream().map(SimulationIT::timeless).toList())
        .isEqualTo(real.steps().stream().map(SimulationIT::timeless).toList());
    flow.delete();
  }

  @Test
  void badRequestsAreRefused() {
    String path = flows.save("steps: [{name: hold, type: suspend}]").path() + "/simulations";

    JsonNode problem = Flows.json(api.post(path, "{\"signals\": [{\"step\": \"hild\"}]}"), 400);
    assertThat(problem.get("detail").asText()).contains("signals[0].step", "\"hild\"", "\"hold\"");
    assertThat(api.post("/api/v1/workflows/none-such/simulations", "{}").statusCode())
        .isEqualTo(404);
    assertThat(api.anonymous().post(path).statusCode()).isEqualTo(401);
  }

  private JsonNode simulate(Flow flow, String request) {
    return Flows.json(api.post(flow.path() + "/simulations", request.replace('\'', '"')), 200);
  }

  private static JsonNode timeless(JsonNode run) {
    ObjectNode copy = run.deepCopy();
    List.of("startedAt", "finishedAt", "durationMs")
        .forEach(key -> copy.put(key, run.get(key).isNull()));
    return copy;
  }
}
