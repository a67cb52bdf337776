package dev.fermata.trigger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebhookAddressIT extends WebhookFixture {
  @Test
  void urlLastsOverSavesAndIsShownOnlyWhileThereIsATrigger() {
    Hook hook = hook("");
    Flow flow = hook.flow();
    assertThat(hook.url())
        .matches(api.baseUri() + "/api/webhooks/default/" + flow.name() + "/[0-9a-f]{48}");

    flows.save(flow.name(), ECHO);
    assertThat(read(flow).has("webhookUrl")).isFalse();
    assertThat(refusal(hook.post("{}"))).isEqualTo("404 webhook_not_found");

    JsonNode saved =
        Flows.json(
            api.given().body(Flows.named(flow.name(), definition("", ECHO))).put(flow.path()), 200);
    assertThat(saved.get("webhookUrl").asText()).isEqualTo(hook.url());
    assertThat(accepted(hook.post("{}")).read().get("revision").asInt()).isEqualTo(3);
  }

  @Test
  void reusedNameGetsANewSecret() {
    Hook old = hook("");
    old.flow().delete();

    Flow heir = flows.save(old.flow().name(), definition("", ECHO));

    assertThat(read(heir).get("webhookUrl").asText()).isNotEqualTo(old.url());
    assertThat(refusal(old.post("{}"))).isEqualTo("404 webhook_not_found");
  }

  @Test
  void everyMissGetsTheSameAnswer() {
    Hook live = hook("");
    Hook deleted = hook("");
    Hook disabled = hook("");
    deleted.flow().delete();
    Flows.json(api.given().post(disabled.flow().path() + "/disable"), 200);

    List<String> answers =
        Stream.of(
                live.url() + "0",
                live.url().replaceFirst("[0-9a-f]{48}$", "sync"),
                live.url().replace(live.flow().name(), "absent"),
                live.url().replace("/default/", "/absent/"),
                live.url().replace("/default/", "/callback/"),
                live.url().replace("/default/", "/%C3%A9%20/"),
                deleted.url(),
                disabled.url())
            .map(url -> Http.post(url).json("{ broken").send().toString())
            .toList();

    assertThat(answers).containsOnly(answers.get(0));
    assertThat(answers.get(0)).startsWith("404 ").contains("webhook_not_found");
    assertThat(live.flow().executions()).isEmpty();
  }

  @Test
  void disabledWorkflowStaysSoOverASaveAndStillStartsByHand() {
    Hook hook = hook("");
    Flow flow = hook.flow();
    assertThat(read(flow).get("enabled").asBoolean()).isTrue();

    JsonNode disabled = Flows.json(api.given().post(flow.path() + "/disable"), 200);
    assertThat(disabled).isEqualTo(read(flow));
    assertThat(disabled.get("revision").asInt()).isEqualTo(1);
    flows.save(flow.name(), definition("", "version: two\n" + ECHO));

    assertThat(read(flow).get("enabled").asBoolean()).isFalse();
    assertThat(refusal(hook.post("{}"))).isEqualTo("404 webhook_not_found");
    flow.start().await("completed");

    JsonNode enabled =
        Flows.json(api.given().post("/v1/workflows/" + flow.name() + "/enable"), 200);
    assertThat(enabled.get("enabled").asBoolean()).isTrue();
    accepted(hook.post("{}")).await("completed");
  }

  @Test
  void switchingNeedsAKeyAndAWorkflow() {
    Flow flow = hook("").flow();

    assertThat(api.anonymous().post(flow.path() + "/disable").statusCode()).isEqualTo(401);
    assertThat(api.get(flow.path() + "/disable").statusCode()).isEqualTo(405);
    assertThat(api.given().post(flow.path() + "-absent/disable").statusCode()).isEqualTo(404);
    assertThat(read(flow).get("enabled").asBoolean()).isTrue();
  }

  @Test
  void headAndOptionsStartNothingAndEveryOtherMethodDoes() {
    Hook hook = hook("");

    assertThat(Http.call("HEAD", hook.url()).send().status()).isEqualTo(200);
    assertThat(Http.call("HEAD", hook.url() + "0").send().status()).isEqualTo(404);
    assertThat(Http.call("OPTIONS", hook.url()).send().status()).isEqualTo(204);
    assertThat(hook.flow().executions()).isEmpty();

    accepted(Http.get(hook.url()));
    for (String method : List.of("POST", "PUT", "PATCH", "DELETE")) {
      JsonNode trigger = accepted(Http.call(method, hook.url()).json("{\"a\": 1}")).awaitOutput();
      assertThat(trigger.path("a").asInt()).as(method).isEqualTo(1);
    }
    assertThat(hook.flow().executions()).hasSize(5);
  }

  @Test
  void secretOfTheUrlIsNeitherLoggedNorStoredWithTheExecution() {
    Hook hook = hook("");
    Hook unverifiable = hook("auth: {type: hmac, scheme: github, secret: NEVER_STORED}");

    Execution execution = accepted(hook.post("{}"));
    hook.post("{ broken").send();
    unverifiable.post("{}").send();
    await().until(() -> log.text().contains(unverifiable.flow().name()));

    for (String url : List.of(hook.url(), unverifiable.url())) {
      assertThat(log.text() + execution.read()).doesNotContain(url.substring(url.length() - 48));
    }
  }
}
