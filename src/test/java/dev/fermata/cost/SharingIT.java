package dev.fermata.cost;

import static dev.fermata.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Leftovers;
import dev.fermata.harness.ServerTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What saves work under load must change no result. */
class SharingIT extends ServerTest {
  private final Flows flows = new Flows(api);

  /**
   * A quarter each wait, fail, write a global and take a slot, at the start and again afterwards.
   */
  @Test
  void executionsThatComeTogetherEachGetTheirOwnResult() {
    String mixed =
        """
          - name: sort-N
            type: switch
            value: "{{ trigger.n % 4 }}"
            cases:
              "1": [{name: try-N, type: try, steps: [{name: fail-N, type: fail}], catch: []}]
              "2": [{name: note-N, type: set, global: {shared: "{{ trigger.n }}"}}]
              "3": [{name: pause-N, type: delay, duration: 1ms}]
        """;
    Flow flow =
        flows.save(
            "key: '{{ trigger.n }}'\nsteps:\n"
                + "  - {name: link, type: generate_callback}\n"
                + mixed.replace("N", "1")
                + "  - {name: answer, type: wait_for_callback, token: '{{ steps.link.output.token }}'}\n"
                + mixed.replace("N", "2")
                + "  - {name: rest, type: wait, duration: 1h}\n"
                + mixed.replace("N", "3")
                + "output: ['{{ trigger.n }}', '{{ steps.answer.output.callbackData.m }}']");
    var starts = new ArrayList<Http.Call>();
    IntStream.range(0, 120)
        .forEach(n -> starts.add(flow.startCall(n % 10 == 9 ? "{}" : "{\"n\": " + n + "}")));

    List<Http.Answer> started = Http.atOnce(starts);
    List<Execution> executions =
        started.stream()
            .filter(answer -> answer.status() == 201)
            .map(answer -> flows.execution(answer.json().get("id").asText()))
            .toList();
    List<Http.Answer> called =
        Http.atOnce(
            executions.stream()
                .map(each -> Http.post(each.link()).json("{\"m\": \"" + each.id() + "\"}"))
                .toList());
    eventually(
        () ->
            assertThat(
                    flows.list(
                        "/api/v1/waitpoints?status=pending&type=delay&workflow=" + flow.name()))
                .filteredOn(each -> each.get("stepName").asText().equals("rest"))
                .hasSize(108));
    moveClock(Duration.ofHours(1));
    Leftovers.awaitNothingLeft(database, flow);

    for (int n = 0; n < started.size(); n++) {
      assertThat(started.get(n).status()).isEqualTo(n % 10 == 9 ? 422 : 201);
      assertThat(started.get(n).json().at("/input/n").asInt(n)).isEqualTo(n);
    }
    assertThat(called).allMatch(Http.Answer::resumed);
    assertThat(flow.executions())
        .hasSize(108)
        .allSatisfy(
            each ->
                assertThat(each.get("output"))
                    .containsExactly(each.at("/input/n"), each.get("id")));
  }

  @Test
  void startIsAnsweredWithWhatALaterReadShows() {
    Flow flow =
        flows.save(
            """
            key: "{{ trigger.text }}"
            steps:
              - {name: link, type: generate_callback, title: "{{ trigger.text }}"}
              - {name: rest, type: wait, duration: 1h}
              - {name: hold, type: suspend, metadata: "{{ trigger }}", after: []}
              - {name: ask, type: approval, approvers: {name: a}, after: []}
            """);

    JsonNode answer = flow.startCall("{\"text\": \"x\\u0000\\ud835\", \"n\": 1.10}").send().json();

    assertThat(answer.get("waitpoints")).hasSize(4);
    assertThat(answer).isEqualTo(flows.execution(answer.get("id").asText()).read());
    flow.delete();
  }

  @Test
  void historyIsTheSameOnceItHasOutgrownItsJournal() {
    Execution execution =
        flows
            .save(
                """
                steps:
                  - {name: first, type: set, vars: {kept: 1}}
                  - {name: long, type: suspend}
                  - {name: short, type: suspend, after: [first]}
                  - {name: end, type: set, after: [long, short], vars: {sum: "{{ vars.kept + len(steps.short.output.payload) }}"}}
                """)
            .start();
    List<JsonNode> steps = execution.steps();
    List<JsonNode> events = execution.events();
    assertThat(database.rows("select from step_run where execution_id = ?", execution.id()))
        .isEmpty();

    api.post(
        execution.path() + "/resume",
        "{\"step\": \"short\", \"payload\": \"%s\"}".formatted("x".repeat(9_000)));

    assertThat(database.rows("select from step_run where execution_id = ?", execution.id()))
        .hasSize(3);
    assertThat(execution.steps()).startsWith(steps.get(0), steps.get(1));
    assertThat(execution.events().subList(0, events.size())).isEqualTo(events);
    api.post(execution.path() + "/resume", "{}");
    assertThat(execution.awaitOutput().at("/vars/sum").asInt()).isEqualTo(9_001);
    assertThat(execution.step("long").get("startedAt")).isEqualTo(steps.get(1).get("startedAt"));
  }
}
