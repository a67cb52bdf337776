package dev.fermata.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Http;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ControlStepsIT extends WaitingTest {
  private static final String ASK_IF_LARGE =
      """
      steps:
        - name: large
          type: condition
          condition: trigger.amount > 500
          then:
            - {name: link, type: generate_callback}
            - {name: answer, type: wait_for_callback, token: "{{ steps.link.output.token }}"}
          else:
            - {name: wave-through, type: set, vars: {asked: false}}
        - {name: book, type: set, vars: {large: "{{ steps.large.output.result }}"}}
      output: "{{ vars }}"
      """;

  @Test
  void waitThatEndsABranchHoldsBackWhatFollowsTheCondition() {
    Execution execution = save(ASK_IF_LARGE).start("{\"amount\": 501}");
    assertThat(execution.status()).isEqualTo("suspended");
    assertThat(execution.steps("book")).isEmpty();

    Http.post(execution.link()).send();

    assertThat(execution.awaitOutput()).isEqualTo(json("{\"large\": true}"));
  }

  @Test
  void waitOnTheSideNotTakenLeavesNoWaitpoint() {
    Execution execution = save(ASK_IF_LARGE).start("{\"amount\": 500}");

    assertThat(execution.status()).isEqualTo("completed");
    assertThat(execution.awaitOutput()).isEqualTo(json("{\"asked\": false, \"large\": false}"));
    assertThat(database.rows("select * from waitpoint where execution_id = ?", execution.id()))
        .isEmpty();
  }

  @Test
  void orderingTextAgainstANumberFailsWithAdvice() {
    JsonNode error = save(ASK_IF_LARGE).start("{\"amount\": \"501\"}").awaitError();

    assertThat(error.get("message").asText()).contains("number(");
  }

  @Test
  void missingValueFailsTheStepAndNamesThePath() {
    JsonNode error =
        save("steps: [{name: greet, type: set, vars: {text: 'Hello {{ trigger.name }}'}}]")
            .start()
            .awaitError();

    assertThat(error.get("code").asText()).isEqualTo("missing_value");
    assertThat(error.get("message").asText()).contains("trigger.name");
  }

  @Test
  void variablesOutlastAWaitAndAreSetTogether() {
    Execution execution =
        save("""
            steps:
              - {name: first, type: set, vars: {a: 1, b: 2}}
              - {name: pause, type: wait, duration: 1h}
              - {name: swap, type: set, vars: {a: "{{ vars.b }}", b: "{{ vars.a }}"}}
              - {name: never, type: fail, if: vars.a === 1}
            output: "{{ vars }}"
            """)
            .start();

    moveClock(Duration.ofHours(1));

    assertThat(execution.awaitOutput()).isEqualTo(json("{\"a\": 2, \"b\": 1}"));
    assertThat(execution.step("never").get("status").asText()).isEqualTo("skipped");
  }

  @Test
  void failEndsTheExecutionWithItsCodeAndMessage() {
    Execution execution =
        save("""
            steps:
              - {name: link, type: generate_callback}
              - {name: refuse, type: fail, code: no_stock, message: "No {{ trigger.item }} left"}
              - {name: later, type: set, vars: {a: 1}}
            """)
            .start("{\"item\": \"tea\"}");

    assertThat(execution.awaitError())
        .isEqualTo(
            json("{\"code\": \"no_stock\", \"message\": \"No tea left\", \"step\": \"refuse\"}"));
    assertThat(execution.steps("later")).isEmpty();
    assertThat(execution.eventTypes()).endsWith("STEP_FAILED", "WORKFLOW_FAILED");
    assertProblem(Http.post(execution.callbackUrl("link")).send(), 410, "link_cancelled");
  }

  @Test
  void stopInsideABranchCompletesTheExecutionWithItsOutput() {
    Execution execution =
        save("""
            steps:
              - name: known
                type: if-else
                condition: true
                then: [{name: done, type: stop, output: {early: true}}]
              - {name: later, type: fail}
            """)
            .start();

    assertThat(execution.awaitOutput()).isEqualTo(json("{\"early\": true}"));
    assertThat(execution.steps("later")).isEmpty();
  }
}
