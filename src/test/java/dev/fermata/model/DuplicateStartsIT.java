package dev.fermata.model;

import static dev.fermata.harness.Eventually.eventually;
import static dev.fermata.model.Checks.answer;
import static dev.fermata.model.Checks.assertProblem;
import static dev.fermata.model.Checks.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class DuplicateStartsIT extends ModelTest {
  private static final String ORDER = "{\"order\": \"A-1\"}";

  @Test
  void keyIsSharedFreelyByDefault() {
    Flow flow = save("key: \"{{trigger.order}}\"\n" + ONE_WAIT);

    flow.start(ORDER);
    flow.start(ORDER);

    assertThat(texts(flow.executions("suspended"), "/key")).containsExactly("A-1", "A-1");
  }

  @Test
  void ignoreReturnsTheUnfinishedExecutionAndStartsAnewAfterIt() {
    Flow flow = keyed("ignore");
    Execution first = flow.start(ORDER);

    Http.Answer again = flow.startCall(ORDER).send();

    assertThat(again.status()).isEqualTo(200);
    assertThat(again.json().get("id").asText()).isEqualTo(first.id());
    assertThat(flow.start("{\"order\": \"A-2\"}").id()).isNotEqualTo(first.id());
    answer(first.link(), "{}");
    assertThat(flow.start(ORDER).id()).isNotEqualTo(first.id());
  }

  @Test
  void replaceCancelsTheUnfinishedExecution() {
    Flow flow = keyed("replace");
    Execution first = flow.start(ORDER);
    String link = first.link();

    Execution second = flow.start(ORDER);

    assertThat(first.status()).isEqualTo("cancelled");
    assertThat(Http.post(link).json("{}").send().status()).isEqualTo(410);
    assertThat(second.status()).isEqualTo("suspended");
  }

  @Test
  void racingStartsThatIgnoreDuplicatesMakeOneExecution() {
    Flow flow = keyed("ignore");

    assertOneWinner(flow, Http.atOnce(Collections.nCopies(20, flow.startCall(ORDER))));
  }

  @Test
  void racingStartsThatReplaceLeaveOneExecutionAlive() {
    Flow flow = keyed("replace");

    List<Http.Answer> answers = Http.atOnce(Collections.nCopies(20, flow.startCall(ORDER)));

    assertThat(answers).extracting(Http.Answer::status).containsOnly(201);
    eventually(() -> assertThat(flow.executions("cancelled")).hasSize(19));
    assertThat(flow.executions("suspended")).hasSize(1);
  }

  @Test
  void inputThatGivesNoKeyStartsNothing() {
    Flow flow = keyed("ignore");

    JsonNode problem =
        assertProblem(api.post(flow.path() + "/executions", "{}"), 422, "invalid_key");

    assertThat(problem.toString()).contains("trigger.order");
    assertThat(flow.executions()).isEmpty();
  }

  @Test
  void idempotencyKeyIsTheSameQuotedOrBareAndOutlivesItsExecution() {
    Flow flow = save(ONE_WAIT);
    Http.Answer first = withKey(flow, "abc", ORDER).send();
    answer(flows.execution(first.json().get("id").asText()).link(), "{}");

    Http.Answer again = withKey(flow, "\"abc\"", ORDER).send();

    assertThat(List.of(first.status(), again.status())).containsExactly(201, 200);
    assertThat(again.json().get("id")).isEqualTo(first.json().get("id"));
    assertThat(again.json().get("status").asText()).isEqualTo("completed");
  }

  @Test
  void idempotencyKeyWithAnotherBodyIsRefused() {
    Flow flow = save(ONE_WAIT);
    withKey(flow, "abc", "{\"a\": 1, \"b\": 2}").send();

    assertThat(withKey(flow, "abc", "{\"a\": 1, \"b\": 3}").send().status()).isEqualTo(422);
    assertThat(withKey(flow, "abc", "{\"b\":2,\"a\":1}").send().status()).isEqualTo(200);
    assertThat(flow.executions()).hasSize(1);
    assertThat(withKey(save(ONE_WAIT), "abc", "{}").send().status()).isEqualTo(201);
  }

  @Test
  void racingStartsWithOneIdempotencyKeyMakeOneExecution() {
    Flow flow = save(ONE_WAIT);

    assertOneWinner(flow, Http.atOnce(Collections.nCopies(20, withKey(flow, "abc", ORDER))));
  }

  @Test
  void repeatedReplacingStartDoesNotCancelItself() {
    Flow flow = keyed("replace");

    assertOneWinner(flow, Http.atOnce(Collections.nCopies(5, withKey(flow, "abc", ORDER))));

    assertThat(flow.executions("suspended")).hasSize(1);
  }

  private Flow keyed(String onDuplicate) {
    return save("key: \"{{trigger.order}}\"\nonDuplicate: " + onDuplicate + "\n" + ONE_WAIT);
  }

  private static Http.Call withKey(Flow flow, String key, String input) {
    return flow.startCall(input).header("Idempotency-Key", key);
  }

  private static void assertOneWinner(Flow flow, List<Http.Answer> answers) {
    assertThat(answers)
        .extracting(Http.Answer::status)
        .containsOnly(200, 201)
        .containsOnlyOnce(201);
    List<String> made = texts(flow.executions(), "/id");
    assertThat(made).hasSize(1);
    assertThat(answers)
        .extracting(each -> each.json().get("id").asText())
        .containsOnly(made.get(0));
  }
}
