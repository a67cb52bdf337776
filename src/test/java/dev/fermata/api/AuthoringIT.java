package dev.fermata.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.Statements.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes that an editor of workflows is built on. */
class AuthoringIT extends WaitingTest {
  private static final String WORKFLOWS = "/api/v1/workflows";
  private static final String VALIDATE = WORKFLOWS + "/validate";
  private static final String STOP = "steps: [{name: done, type: stop}]\n";

  private final String name = Flows.uniqueName();
  private final String path = WORKFLOWS + "/" + name;

  @Test
  void stepTypesIncludeTheConnectors() {
    assertThat(call("GET", "/v1/step-types").json().get("items"))
        .map(type -> type.get("name").asText() + " " + type.get("category").asText())
        .contains("delay wait", "loop control", "http call", "email.send call")
        .contains("slack.send_message call", "slack.send_blocks call")
        .noneMatch(type -> type.endsWith("plugin"));
  }

  @Test
  void schemaKnowsTheConnectors() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(call("GET", "/api/v1/schema").json());
    String workflow =
        """
        {"name": "w", "steps": [{"name": "a", "type": "sendEmail", "%s": "welcome"}]}
        """;

    assertThat(schema.validate(json(workflow.formatted("template")))).isEmpty();
    assertThat(schema.validate(json(workflow.formatted("templat")))).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/v1/step-types", "/api/v1/schema"})
  void formatNeedsAKeyAndTakesNoQuery(String route) {
    assertProblem(Http.get(api.baseUri() + route).send(), 401, "unauthorized");
    assertProblem(call("GET", route + "?type=http"), 400, "invalid_request");
  }

  @Test
  void validatingGivesTheDefinitionAndStoresNothing() {
    String yaml =
        Flows.named(
            name,
            """
            triggers: [{type: cron, schedule: "@daily"}]
            steps: [{name: paid, type: wait_for_event, event: %s, match: {id: 1}}]
            """
                .formatted(name));

    JsonNode answer = send("POST", VALIDATE, yaml).json();

    assertThat(answer.get("valid").booleanValue()).isTrue();
    assertThat(answer.at("/definition/steps/0/match")).isEqualTo(json("{\"id\": 1}"));
    assertThat(database.number("select count(*) from workflow where name = ?", name)).isZero();
    assertThat(database.number("select count(*) from event_shape where type = ?", name)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"name: w\nsteps:\n- {name: a, type: dealy}", "steps: [", "", "[]"})
  void validatingRefusesAsSavingDoes(String text) {
    Answer checked = send("POST", VALIDATE, text);

    assertThat(checked.status()).isIn(400, 422);
    assertThat(checked.json().get("errors")).isNotEmpty();
    assertThat(checked.json()).isEqualTo(send("POST", WORKFLOWS, text).json());
  }

  @Test
  void workflowCanBeNamedValidate() {
    String yaml = Flows.named("validate", STOP);

    assertProblem(call("GET", VALIDATE), 404, "workflow_not_found");
    assertThat(send("PUT", VALIDATE, yaml).status()).isEqualTo(201);
    assertThat(call("GET", VALIDATE).json().get("id").asText()).isEqualTo("validate");
    assertThat(call("HEAD", VALIDATE).status()).isEqualTo(200);
    assertThat(source(VALIDATE, 1).asText()).isEqualTo(yaml);
    assertThat(call("POST", VALIDATE + "/executions").status()).isEqualTo(201);
    assertThat(send("POST", VALIDATE, yaml).json().get("valid").booleanValue()).isTrue();
    assertThat(call("DELETE", VALIDATE).status()).isEqualTo(204);
  }

  @Test
  void eachRevisionKeepsTheTextThatItWasLastSavedAs() {
    String first = "# \"Née\" \\ 🎼\r\n" + Flows.named(name, STOP);
    String reworded = Flows.named(name, "# Why it stops\n" + STOP);
    String changed = Flows.named(name, STOP + "output: \"\\0\" # a NUL\n");

    send("PUT", path, first);
    assertThat(source(path, 1).asText()).isEqualTo(first);
    assertThat(send("PUT", path, reworded).json().get("revision").asInt()).isEqualTo(1);
    JsonNode saved = send("PUT", path, changed).json();

    assertThat(source(path, 1).asText()).isEqualTo(reworded);
    JsonNode second = call("GET", path + "/revisions/2").json();
    assertThat(second.get("source").asText()).isEqualTo(changed);
    assertThat(second.get("definition")).isEqualTo(saved.get("definition"));
    assertThat(second.get("createdAt")).isEqualTo(saved.get("updatedAt"));
  }

  @Test
  void refusedSaveLeavesTheSource() {
    String yaml = Flows.named(name, STOP);
    send("PUT", path, yaml);

    Answer stale = request("PUT", path, yaml + "# late").header("If-Match", "7").send();

    assertProblem(stale, 412, "revision_mismatch");
    assertProblem(send("POST", WORKFLOWS, yaml + "# again"), 409, "workflow_exists");
    assertThat(source(path, 1).asText()).isEqualTo(yaml);
  }

  @Test
  void revisionWithoutASourceGainsOneAtTheNextSave() {
    String yaml = Flows.named(name, STOP);
    send("PUT", path, yaml);
    database.update(
        "delete from revision_source where workflow_id = (select id from workflow where name = ?)",
        name);

    assertThat(source(path, 1).isNull()).isTrue();
    send("PUT", path, yaml);
    assertThat(source(path, 1).asText()).isEqualTo(yaml);
  }

  @Test
  void unknownRevisionIsNotFound() {
    assertProblem(call("GET", path + "/revisions/1"), 404, "workflow_not_found");
    flows.save(name, STOP);

    for (String number : List.of("2", "0", "-1", "latest", "4294967297")) {
      assertProblem(call("GET", path + "/revisions/" + number), 404, "revision_not_found");
    }
  }

  @Test
  void executionNeverReadsTheSource() {
    Flow flow = save(STOP);

    assertThat(sql(flow::start))
        .anyMatch(sql -> sql.contains("revision"))
        .noneMatch(sql -> sql.contains("revision_source"));
  }

  @Test
  void nextRunIsTheEarliestCronTimeWhileEnabled() {
    int month = database.now().atZone(ZoneOffset.UTC).plusMonths(6).getMonthValue();
    Flow flow =
        save(
            STOP
                + "triggers: [{type: cron, schedule: 0 9 2 M *}, {type: cron, schedule: 0 9 1 M *}]"
                    .replace("M", Integer.toString(month)));
    Instant expected =
        database
            .now()
            .atZone(ZoneOffset.UTC)
            .toLocalDate()
            .plusMonths(6)
            .withDayOfMonth(1)
            .atTime(9, 0)
            .toInstant(ZoneOffset.UTC);

    JsonNode single = call("GET", flow.path()).json();

    assertThat(time(single.get("nextRunAt"))).isEqualTo(expected);
    assertThat(flows.list(WORKFLOWS)).contains(single);
    assertThat(call("POST", flow.path() + "/disable").json().get("nextRunAt").isNull()).isTrue();
    assertThat(call("POST", flow.path() + "/enable").json()).isEqualTo(single);
    assertThat(
            send("PUT", flow.path(), Flows.named(flow.name(), STOP))
                .json()
                .get("nextRunAt")
                .isNull())
        .isTrue();
  }

  @Test
  void listTakesTheSameStatementsHoweverLongItIs() {
    IntStream.range(0, 4).forEach(n -> save(STOP));

    assertThat(statementsToList(4)).hasSameSizeAs(statementsToList(1));
    assertThat(call("GET", WORKFLOWS + "?cursor=" + "z".repeat(100)).json().get("items")).isEmpty();
  }

  private List<Statement> statementsToList(int limit) {
    return statements.during(() -> call("GET", WORKFLOWS + "?limit=" + limit)).stream()
        .filter(
            all -> all.stream().anyMatch(one -> one.sql().contains("octet_length(r.definition)")))
        .findFirst()
        .orElseThrow();
  }

  private List<String> sql(Runnable action) {
    return statements.during(action).stream().flatMap(List::stream).map(Statement::sql).toList();
  }

  private JsonNode source(String workflow, int revision) {
    return call("GET", workflow + "/revisions/" + revision).json().get("source");
  }

  private Answer send(String method, String to, String text) {
    return request(method, to, text).send();
  }

  private Http.Call request(String method, String to, String text) {
    return Http.call(method, api.baseUri() + to).withKey().body("application/yaml", text);
  }
}
