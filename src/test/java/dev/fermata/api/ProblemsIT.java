package dev.fermata.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Api;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsIT extends WaitingTest {
  private static final List<String> ROUTES =
      List.of(
          "GET /workflows",
          "POST /workflows",
          "GET /workflows/{workflow}",
          "PUT /workflows/{workflow}",
          "DELETE /workflows/{workflow}?cancel=true",
          "GET /workflows/{workflow}/revisions",
          "GET /workflows/{workflow}/executions",
          "POST /workflows/{workflow}/executions",
          "POST /workflows/{workflow}/executions/batch",
          "GET /executions",
          "POST /executions/cancel",
          "POST /executions/retry",
          "GET /executions/{execution}",
          "GET /executions/{execution}?wait=1s",
          "GET /executions/{execution}/steps",
          "GET /executions/{execution}/events",
          "POST /executions/{execution}/cancel",
          "POST /executions/{execution}/retry",
          "POST /executions/{execution}/resume",
          "POST /workflows/{workflow}/disable",
          "POST /workflows/{workflow}/enable",
          "POST /workflows/{workflow}/simulations",
          "GET /waitpoints",
          "POST /waitpoints",
          "PATCH /waitpoints/a",
          "POST /events",
          "POST /schedules/preview",
          "GET /calendars",
          "GET /calendars/a",
          "PUT /calendars/a",
          "DELETE /calendars/a",
          "GET /globals",
          "GET /globals/a",
          "PUT /globals/a",
          "DELETE /globals/a",
          "GET /secrets",
          "GET /secrets/A",
          "PUT /secrets/A",
          "DELETE /secrets/A");

  @ParameterizedTest
  @ValueSource(strings = {"/api/v1", "/v1"})
  void everyManagementRouteRefusesACallerWithoutAValidKey(String prefix) {
    Flow flow = save(ONE_LINK);
    Execution execution = flow.start();

    for (String route : ROUTES) {
      Http.Call call = request(route, prefix, flow.name(), execution.id());
      assertUnauthorized(call.send());
      for (String wrong :
          List.of("Bearer", "Bearer wrong", "Bearer " + Api.ADMIN_KEY + "x", Api.ADMIN_KEY)) {
        assertUnauthorized(call.header("Authorization", wrong).send());
      }
    }

    assertThat(each("status", flow.executions())).containsExactly("suspended");
  }

  @Test
  void headNeedsAKeyToo() {
    Answer answer = Http.call("HEAD", api.baseUri() + save(ONE_LINK).path()).send();

    assertThat(answer.status()).isEqualTo(401);
  }

  @Test
  void absentWorkflowOrExecutionIsNotFoundOnEveryRoute() {
    for (String route : ROUTES) {
      if (route.contains("{") && !route.startsWith("PUT")) {
        for (String id : List.of(UUID.randomUUID().toString(), "n%C3%B6pe'")) {
          Answer answer = request(route, "/api/v1", id, id).withKey().send();

          assertThat(answer.status()).as(route + " " + id).isEqualTo(404);
          assertProblem(answer, 404, answer.json().path("code").asText());
        }
      }
    }
  }

  @Test
  void unknownQueryParameterIsRefusedBeforeAnythingChanges() {
    Flow flow = save(ONE_LINK);
    Execution execution = flow.start();

    for (String route : ROUTES) {
      if (!route.matches(".*/(calendars|globals|secrets|email-templates)/.*")) {
        String asked = route + (route.contains("?") ? "&" : "?") + "dryRun=true";
        Answer answer = request(asked, "/api/v1", flow.name(), execution.id()).withKey().send();

        assertThat(answer.body()).as(route).contains("dryRun");
        assertProblem(answer, 400, "invalid_request");
      }
    }

    assertThat(each("status", flow.executions())).containsExactly("suspended");
  }

  @Test
  void workflowFilterThatContradictsThePathIsRefused() {
    Answer answer = call("GET", save(ONE_LINK).path() + "/executions?workflow=other");

    assertThat(assertProblem(answer, 400, "invalid_request").get("detail").asText())
        .startsWith("workflow:");
  }

  @Test
  void unknownRouteAndWrongMethodAreProblemsToo() {
    assertProblem(call("GET", "/api/v1/nothing"), 404, "not_found");
    assertProblem(call("GET", "/v1/nothing"), 404, "not_found");

    Answer wrongMethod = call("PATCH", "/api/v1/workflows");

    assertProblem(wrongMethod, 405, "method_not_allowed");
    assertThat(wrongMethod.header("Allow")).contains("GET", "POST");
  }

  @ParameterizedTest
  @CsvSource({
    "?limit=0, limit",
    "?limit=many, limit",
    "?limit=99999999999999999999, limit",
    "?cursor=%00, cursor",
    "?status=asleep, status",
    "?from=yesterday, from",
    "/{execution}?wait=soon, wait",
    "/{execution}?wait=1s&until=asleep, until",
    "/{execution}/events?cursor=x, cursor"
  })
  void badParameterIsNamed(String rest, String parameter) {
    Execution execution = save(ONE_LINK).start();

    Answer answer = call("GET", "/api/v1/executions" + rest.replace("{execution}", execution.id()));

    assertThat(assertProblem(answer, 400, "invalid_request").get("detail").asText())
        .contains(parameter);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text/html", "application/xml", "*", ";;,/"})
  void errorIsAProblemWhateverTheCallerAccepts(String accept) {
    Answer answer = Http.get(api.baseUri() + "/api/v1/workflows").header("Accept", accept).send();

    assertThat(answer.status()).isIn(400, 401);
    assertProblem(answer, answer.status(), answer.json().path("code").asText());
  }

  @ParameterizedTest
  @CsvSource({"key=100%, 200", "status=%zz, 400"})
  void strayPercentSignInAQueryIsText(String query, int status) throws IOException {
    String response = rawGet("/api/v1/executions?" + query);

    assertThat(response).startsWith("HTTP/1.1 " + status).contains("json");
    assertNoTrace(response);
  }

  @Test
  void badPercentEncodingInThePathIsRefused() throws IOException {
    String response = rawGet("/api/v1/workflows/%zz");

    assertThat(response).containsPattern("^HTTP/1.1 40[04]");
    assertNoTrace(response);
  }

  @Test
  void whilePostgresIsAwayCallersAreToldToComeBackAndNothingChanges() {
    Flow flow = save(ONE_LINK);
    Execution execution = flow.start();
    String link = execution.link();

    postgresProxy.cut();
    for (Answer answer :
        List.of(
            call("GET", "/api/v1/workflows"),
            call("GET", execution.path() + "?wait=1s"),
            call("POST", execution.path() + "/cancel"),
            flow.startCall("{}").send(),
            Http.post(link).send())) {
      assertProblem(answer, 503, "unavailable");
      assertThat(answer.header("Retry-After")).matches("[1-9]\\d*");
    }
    restoreStores();

    assertThat(each("status", flow.executions())).containsExactly("suspended");
    assertThat(Http.post(link).send().resumed()).isTrue();
  }

  private String rawGet(String target) throws IOException {
    return RawRequest.send("GET", api.baseUri() + target, "Authorization: Bearer " + Api.ADMIN_KEY);
  }

  private Http.Call request(String route, String prefix, String workflow, String execution) {
    String[] parts = route.split(" ", 2);
    String path = parts[1].replace("{workflow}", workflow).replace("{execution}", execution);
    return Http.call(parts[0], api.baseUri() + prefix + path);
  }

  private static void assertUnauthorized(Answer answer) {
    assertProblem(answer, 401, "unauthorized");
    assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
  }
}
