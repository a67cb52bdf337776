package dev.fermata.model;

import static dev.fermata.harness.Leftovers.awaitNothingLeft;
import static dev.fermata.model.Checks.answer;
import static dev.fermata.model.Checks.assertJson;
import static dev.fermata.model.Checks.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.MockTarget;
import dev.fermata.harness.MockTarget.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaitsInBlocksIT extends ModelTest {
  private static final String TWO_CALLBACKS_AND_A_DELAY =
      """
      steps:
        - name: all
          type: fork
          branches:
            first:
              - {name: link-1, type: generate_callback}
              - {name: wait-1, type: wait_for_callback, token: "{{steps.link-1.output.token}}"}
              - {name: got-1, type: set, vars: {one: "{{steps.wait-1.output.callbackData.n}}"}}
            second:
              - {name: link-2, type: generate_callback}
              - {name: wait-2, type: wait_for_callback, token: "{{steps.link-2.output.token}}"}
              - {name: got-2, type: set, vars: {two: "{{steps.wait-2.output.callbackData.n}}"}}
            third:
              - {name: pause, type: delay, duration: "{{trigger.pause}}"}
        - {name: joined, type: http.post, url: "%s", body: "{{[vars.one, vars.two]}}"}
      """;

  private static final String LINK_PER_ITEM =
      """
      steps:
        - name: each
          type: loop
          items: [a, b, c]
          concurrency: "{{trigger.width}}"
          steps:
            - {name: link, type: generate_callback}
            - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
            - name: note
              type: set
              vars: {said: "{{loop.item}}={{steps.wait.output.callbackData.n}}"}
      output: '{{query(steps.each.output.results, "[].vars.said")}}'
      """;

  @Test
  void eachRoundOfALoopHasItsOwnLinkAndAnOldOneReleasesNothing() {
    Execution execution = save(LINK_PER_ITEM).start("{\"width\": 1}");
    String first = execution.link();
    answer(first, "{\"n\": 1}");
    String second = execution.link();

    Http.Answer repeated = Http.post(first).json("{\"n\": 9}").send();

    assertJson(repeated.json(), "{\"resumed\": false, \"duplicate\": true}");
    assertThat(execution.link()).isEqualTo(second);
    answer(second, "{\"n\": 2}");
    answer(execution.link(), "{\"n\": 3}");
    assertJson(execution.awaitOutput(), "[\"a=1\", \"b=2\", \"c=3\"]");
    assertThat(texts(execution.steps("link"), "/output/token")).hasSize(3).doesNotHaveDuplicates();
    assertThat(texts(execution.steps("wait"), "/scope/0")).containsExactly("0", "1", "2");
  }

  @Test
  void roundsThatWaitTogetherGiveTheirResultsInItemOrder() {
    Execution execution = save(LINK_PER_ITEM).start("{\"width\": 3}");
    List<String> links = execution.links();

    for (int round : List.of(2, 0, 1)) {
      assertThat(execution.status()).isEqualTo("suspended");
      answer(links.get(round), "{\"n\": " + round + "}");
    }

    assertJson(execution.awaitOutput(), "[\"a=0\", \"b=1\", \"c=2\"]");
  }

  @Test
  void branchesAnsweredInReverseOrderEachMoveAlone() {
    Execution execution = forked().start("{\"pause\": \"1m\"}");

    moveClock(Duration.ofMinutes(1));
    execution.awaitStep("pause", "completed");
    answer(execution.callbackUrl("link-2"), "{\"n\": 2}");

    assertThat(execution.status()).isEqualTo("suspended");
    assertThat(execution.step("got-2").get("status").asText()).isEqualTo("completed");
    assertThat(execution.step("wait-1").get("status").asText()).isEqualTo("suspended");
    assertThat(execution.steps("joined")).isEmpty();

    answer(execution.callbackUrl("link-1"), "{\"n\": 1}");
    execution.awaitOutput();
    assertThat(mock.requests()).extracting(MockTarget.Request::body).containsExactly("[1,2]");
  }

  @Test
  void branchesAnsweredAtOnceJoinOnce() {
    Flow flow = forked();
    var calls = new ArrayList<Http.Call>();
    for (int n = 0; n < 10; n++) {
      for (String link : flow.start("{\"pause\": \"1ms\"}").links()) {
        calls.add(Http.post(link).json("{\"n\": " + n + "}"));
      }
    }

    assertThat(Http.atOnce(calls)).hasSize(20).allMatch(Http.Answer::resumed);

    awaitNothingLeft(database, flow);
    assertThat(flow.executions("completed")).hasSize(10);
    assertThat(mock.requests())
        .extracting(MockTarget.Request::body)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 10).mapToObj(n -> "[" + n + "," + n + "]").toList());
  }

  @Test
  void waitThatEndsABranchSuspendsAndOneNotTakenLeavesNoWaitpoint() {
    Flow flow =
        save(
            """
            steps:
              - name: choose
                type: condition
                condition: trigger.ask
                then:
                  - {name: link, type: generate_callback}
                  - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
                else:
                  - {name: pass, type: set, vars: {asked: false}}
            """);

    Execution taken = flow.start("{\"ask\": true}");
    Execution passed = flow.start("{\"ask\": false}");

    assertThat(taken.status()).isEqualTo("suspended");
    assertThat(passed.status()).isEqualTo("completed");
    assertThat(database.rows("select from waitpoint where execution_id = ?", passed.id()))
        .isEmpty();
    answer(taken.link(), "{}");
    assertJson(taken.awaitOutput(), "{\"result\": true}");
  }

  @Test
  void linkOfABranchThatLostItsRaceIsGone() {
    Execution execution =
        save("""
            steps:
              - name: race
                type: fork
                join: any
                branches:
                  reply:
                    - {name: link, type: generate_callback}
                    - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
                  deadline:
                    - {name: pause, type: delay, duration: 1m}
              - {name: later, type: delay, duration: 1h}
            """)
            .start();
    String link = execution.link();

    moveClock(Duration.ofMinutes(1));

    assertThat(execution.awaitStep("race", "completed").at("/output/winner").asText())
        .isEqualTo("deadline");
    assertThat(Http.post(link).json("{}").send().status()).isEqualTo(410);
    assertThat(execution.read().findValuesAsText("stepName")).containsExactly("later");
  }

  private Flow forked() {
    mock.on("/joined", request -> Reply.status(204));
    return save(TWO_CALLBACKS_AND_A_DELAY.replace("%s", mock.url("/joined")));
  }
}
