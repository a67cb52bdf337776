package dev.fermata.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.ServerTest;

/** Workflows with a webhook trigger, on the shared server. */
abstract class WebhookFixture extends ServerTest {
  static final String ECHO = "steps: [{name: echo, type: stop, output: '{{ trigger }}'}]\n";

  final Flows flows = new Flows(api);

  record Hook(Flow flow, String url) {
    Http.Call post(String json) {
      return Http.post(url).json(json);
    }
  }

  /** The trigger's keys are in YAML's flow style. */
  Hook hook(String keys) {
    return hook(keys, ECHO);
  }

  Hook hook(String keys, String rest) {
    Flow flow = flows.save(definition(keys, rest));
    return new Hook(flow, read(flow).get("webhookUrl").asText());
  }

  static String definition(String keys, String rest) {
    return "triggers: [{type: webhook, " + keys + "}]\n" + rest;
  }

  JsonNode read(Flow flow) {
    return Flows.json(api.get(flow.path()), 200);
  }

  /** The execution that a call was answered with. */
  Execution accepted(Http.Call call) {
    Http.Answer answer = call.send();
    assertThat(answer.status()).as(answer.body()).isEqualTo(202);
    return flows.execution(answer.json().get("executionId").asText());
  }

  static String refusal(Http.Call call) {
    Http.Answer answer = call.send();
    return answer.status() + " " + answer.json().path("code").asText();
  }
}
