package dev.fermata.simulation;

import static dev.fermata.simulation.MemoryWorkspace.json;
import static dev.fermata.simulation.MemoryWorkspace.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalsTest {
  /** The link is made at once, is waited for from the second hour, and expires in the fifth. */
  private static final String LINK =
      """
      steps:
        - {name: link, type: generate_callback, timeout: 5h, accept: callbackData.n > 0}
        - {name: unused, type: generate_callback, timeout: 5h}
        - {name: rest, type: wait, duration: 2h}
        - {name: answer, type: wait_for_callback, token: "{{steps.link.output.token}}"}
      output: "{{steps.answer.output.callbackData}}"
      """;

  private static final String EVENT =
      """
      steps:
        - {name: rest, type: wait, duration: 2h}
        - {name: paid, type: wait_for_event, event: paid, match: {order: 7}, timeout: 3h}
      output: "{{steps.paid.output.event}}"
      """;

  private final MemoryWorkspace workspace = new MemoryWorkspace();

  @ParameterizedTest
  @CsvSource({"link, 1h, 11", "answer, 1h, 11", "link, 3h, 12", "answer, 3h, 12"})
  void callbackIsTakenUnderEitherNameAndKeptIfEarly(String step, String after, String hour) {
    JsonNode result =
        signal(
            LINK,
            "{'step': '%s', 'after': '%s', 'payload': {'n': 1, '_query': {'a': 'b'}}}"
                .formatted(step, after));

    assertThat(result.get("output")).isEqualTo(json("{'n': 1, '_query': {'a': 'b'}}"));
    assertThat(result.get("finishedAt").asText()).isEqualTo("2027-03-01T" + hour + ":00:00.000Z");
    assertThat(result.get("unansweredSignals")).isEmpty();
  }

  @Test
  void earlyCallbackOutlivesItsLinksDeadline() {
    JsonNode result =
        signal(
            LINK.replace("duration: 2h", "duration: 2d"),
            "{'step': 'answer', 'after': '1h', 'payload': {'n': 1}}");

    assertThat(result.at("/output/n").asInt()).isEqualTo(1);
  }

  @Test
  void callbacksThatAnswerNothingAreReported() {
    JsonNode result =
        signal(
            LINK,
            """
            {'step': 'answer', 'after': '4h', 'payload': {'n': 3}},
            {'step': 'answer', 'after': '1h', 'payload': {'n': 0}},
            {'step': 'answer', 'after': '2h', 'payload': {'n': 'text'}},
            {'step': 'answer', 'after': '3h', 'payload': {'n': 2}}
            """);

    assertThat(result.at("/output/n").asInt()).isEqualTo(2);
    assertThat(result.at("/unansweredSignals/0"))
        .isEqualTo(
            json(
                """
                {'index': 0, 'step': 'answer', 'at': '2027-03-01T13:00:00.000Z',
                 'reason': 'no execution of main was in progress'}
                """));
    assertThat(result.at("/unansweredSignals/1/reason").asText()).contains("accept", "ignored");
    assertThat(result.at("/unansweredSignals/2/reason").asText()).contains("cannot be tested");
    assertThat(result.get("unansweredSignals")).hasSize(3);
  }

  @Test
  void signalAtTheDeadlineIsTooLate() {
    JsonNode result = signal(LINK, "{'step': 'answer', 'after': '5h', 'payload': {'n': 1}}");

    assertThat(result.at("/error/code").asText()).isEqualTo("wait_timeout");
    assertThat(result.get("unansweredSignals")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"link", "answer"})
  void concurrentIterationsAreAnsweredOldestFirst(String step) {
    JsonNode result =
        signal(
            """
            steps:
              - name: each
                type: loop
                items: [1, 2]
                concurrency: 2
                steps:
                  - {name: link, type: generate_callback}
                  - {name: answer, type: wait_for_callback, token: "{{steps.link.output.token}}"}
            """,
            "{'step': '%s', 'payload': 'a'}, {'step': '%s', 'payload': 'b'}".formatted(step, step));

    assertThat(texts(result, "answer", "/output/callbackData/_body")).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          step  | 1h | {'order': '7'} | 10 | 11
          step  | 3h | {'order': 7}   | 12 | 12
          step  | 1h | {'sum': 5}     | 10 | 11
          step  | 3h | {'sum': 5}     | 12 | 12
          event | 1h | {'order': 7}   | 10 | 11
          event | 3h | {'order': 7}   | 12 | 12
          """)
  void eventReachesItsWaitAlsoWhenEarly(
      String form, String after, String data, String sent, String ended) {
    JsonNode result =
        signal(EVENT, "{'%s': 'paid', 'after': '%s', 'payload': %s}".formatted(form, after, data));

    assertThat(result.get("output"))
        .isEqualTo(
            json(
                "{'id': 'signal-0', 'type': 'paid', 'time': '2027-03-01T%s:00:00.000Z', 'data': %s}"
                    .formatted(sent, data)));
    assertThat(result.get("finishedAt").asText()).isEqualTo("2027-03-01T" + ended + ":00:00.000Z");
    assertThat(result.get("unansweredSignals")).isEmpty();
  }

  @Test
  void eventsThatDoNotMatchOrComeTooLateAreReported() {
    JsonNode result =
        signal(
            EVENT,
            """
            {'step': 'paid', 'payload': {'order': 8}}, {'event': 'paid', 'payload': {'sum': 5}},
            {'event': 'other'}, {'step': 'paid', 'after': '1d'}
            """);

    assertThat(result.at("/error/code").asText()).isEqualTo("wait_timeout");
    assertThat(result.get("unansweredSignals").findValuesAsText("index"))
        .containsExactly("0", "1", "2", "3");
  }

  @Test
  void loopTakesEarlyEventsInOrder() {
    JsonNode result =
        signal(
            """
            steps:
              - {name: rest, type: wait, duration: 1d}
              - name: each
                type: loop
                items: [1, 2]
                steps: [{name: next, type: wait_for_event, event: tick, match: {id: 1}}]
            """,
            "{'step': 'next', 'after': '2h', 'payload': 'b'}, {'step': 'next', 'after': '1h', 'payload': 'a'}");

    assertThat(texts(result, "next", "/output/event/data")).containsExactly("a", "b");
  }

  @Test
  void eventCancels() {
    JsonNode result =
        signal(
            "cancelOn: [{event: gone, match: {id: 1}}]\nsteps: [{name: hold, type: suspend}]",
            "{'event': 'gone', 'after': '2w', 'payload': {'id': 1}}");

    assertThat(result.get("status").asText()).isEqualTo("cancelled");
    assertThat(result.get("finishedAt").asText()).isEqualTo("2027-03-15T09:00:00.000Z");
    assertThat(result.get("unansweredSignals")).isEmpty();
  }

  @Test
  void signalsCutTimersShortAndResumeButAreNotKeptForThem() {
    JsonNode result =
        signal(
            """
            steps:
              - {name: rest, type: wait, duration: 30d}
              - {name: poll, type: wait_for_event, condition: "{{false}}", interval: 1h}
              - {name: hold, type: suspend}
            output: "{{steps.hold.output.payload}}"
            """,
            """
            {'step': 'hold', 'after': '1h', 'payload': 'early'}, {'step': 'rest', 'after': '2h'},
            {'step': 'poll', 'after': '5h'}, {'step': 'hold', 'after': 86400, 'payload': 'go'}
            """);

    assertThat(result.get("output").asText()).isEqualTo("go");
    assertThat(result.get("steps").findValuesAsText("finishedAt"))
        .containsExactly(
            "2027-03-01T11:00:00.000Z", "2027-03-01T14:00:00.000Z", "2027-03-02T09:00:00.000Z");
    assertThat(result.get("unansweredSignals").findValuesAsText("reason"))
        .containsExactly("the step was not waiting, and had no link open");
  }

  private JsonNode signal(String yaml, String signals) {
    return workspace.simulate(yaml, "{'signals': [" + signals + "]}");
  }
}
