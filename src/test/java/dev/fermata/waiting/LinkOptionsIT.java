package dev.fermata.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkOptionsIT extends WaitingTest {
  private static final String PICKY =
      """
      steps:
        - name: link
          type: generate_callback
          accept: callbackData.state === "done" && callbackData.job === trigger.job
          redirectTo: "$MOCK/thanks?name={{trigger.name}}"
        - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
      output: "{{steps.wait.output.callbackData.job}}"
      """;
  private static final String INPUT = json("{'job': 'j1', 'name': 'Zoë & co'}");

  @Test
  void callThatIsNotAcceptedLeavesTheLinkUsableAndNoTrace() {
    Execution execution = save(PICKY).start(INPUT);
    String link = execution.link();
    List<JsonNode> before = execution.events();

    for (String url : List.of(link, link + "/sync")) {
      for (String early : List.of("{'state': 'busy'}", "{'state': 'done', 'job': 'j2'}", "[1]")) {
        assertJson(
            body(Http.post(url).json(json(early)).send(), 200),
            "{'resumed': false, 'ignored': true}");
      }
    }

    assertThat(execution.events()).isEqualTo(before);
    assertJson(body(report(link + "/sync", "done").send(), 200), "'j1'");
    assertJson(report(link, "busy").send().json(), "{'resumed': false, 'duplicate': true}");
  }

  @Test
  void acceptedCallWinsAmongIgnoredOnes() {
    Execution execution = save(PICKY).start(INPUT);
    String link = execution.link();

    List<Answer> answers = inParallel(24, n -> report(link, n == 13 ? "done" : "busy").send());

    assertThat(answers).extracting(Answer::status).containsOnly(200);
    assertThat(answers).filteredOn(Answer::resumed).containsExactly(answers.get(13));
    execution.await("completed");
  }

  @Test
  void browserIsRedirectedOnlyOnceItsAnswerIsTaken() {
    Execution execution = save(PICKY).start(INPUT);
    String link = execution.link();
    String form = "application/x-www-form-urlencoded";

    Answer page = Http.get(link).asBrowser().send();
    Answer ignored = Http.post(link).asBrowser().body(form, "state=busy").send();
    Answer taken = Http.post(link).asBrowser().body(form, "state=done&job=j1").send();

    assertThat(List.of(page, ignored)).extracting(Answer::status).containsOnly(200);
    assertThat(page.header("Content-Security-Policy")).doesNotContain("form-action 'self'");
    assertThat(taken.status()).isEqualTo(303);
    assertThat(taken.header("Location")).isEqualTo(mock.url("/thanks?name=Zo%C3%AB%20%26%20co"));
    assertThat(taken.header("Referrer-Policy")).isEqualTo("no-referrer");
    execution.await("completed");
  }

  @Test
  void programIsNotRedirected() {
    Execution execution = save(PICKY).start(INPUT);

    assertJson(body(report(execution.link(), "done").send(), 200), "{'resumed': true}");
  }

  private static Http.Call report(String url, String state) {
    return Http.post(url).json(json("{'job': 'j1', 'state': '" + state + "'}"));
  }
}
