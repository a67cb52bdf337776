package dev.fermata.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.OwnServer;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SyncAcrossNodesIT {
  /**
   * The second branch ends the execution within the request that answers its link, so the node that
   * gets that request is the one that runs the workflow.
   */
  private static final String TWO_LINKS =
      """
      steps:
        - {name: first, type: generate_callback}
        - {name: second, type: generate_callback}
        - {name: asked, type: wait_for_callback, token: "{{steps.first.output.token}}"}
        - {name: busy, type: delay, duration: 10s}
        - {name: busier, type: delay, duration: 10s}
        - {name: told, type: wait_for_callback, token: "{{steps.second.output.token}}", after: [second]}
        - {name: end, type: stop, output: "{{steps.told.output.callbackData.word}}"}
      """;

  @Test
  void callerOnOneNodeIsAnsweredByWhatTheOtherRunsWithOrWithoutRedis() throws IOException {
    try (OwnServer one = OwnServer.start()) {
      OwnServer other = one.secondNode();
      Flow flow = new Flows(one.api).save(TWO_LINKS);

      assertThat(relay(flow, one, other, "with").toString()).isEqualTo("200 \"with\"");
      one.redisProxy.cut();
      assertThat(relay(flow, one, other, "without").toString()).isEqualTo("200 \"without\"");
    }
  }

  private static Answer relay(Flow flow, OwnServer one, OwnServer other, String word) {
    Execution execution = flow.start();
    String second = execution.callbackUrl("second").replace(one.api.baseUri(), other.api.baseUri());
    CompletableFuture<Answer> caller =
        Http.post(execution.step("first").at("/output/syncUrl").asText()).sendAsync();
    execution.awaitStep("asked", "completed");
    assertThat(caller).isNotDone();

    assertThat(Http.post(second).json("{\"word\": \"" + word + "\"}").send().resumed()).isTrue();
    return caller.join();
  }
}
