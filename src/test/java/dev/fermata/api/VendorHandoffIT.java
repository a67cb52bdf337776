package dev.fermata.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.MockTarget.Reply;
import dev.fermata.harness.MockTarget.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class VendorHandoffIT extends WaitingTest {
  @Test
  void vendorReportsBeforeThePause() throws IOException {
    mock.on("/jobs", job -> Reply.json(202, report(job).body()));

    Execution execution = start();

    assertFinishesAfterCoolingOff(execution);
    assertThat(execution.step("hand-over").at("/output/body/resumed").asBoolean()).isTrue();
  }

  @Test
  void vendorReportsAfterThePause() throws IOException {
    mock.on("/jobs", job -> Reply.status(202));
    Execution execution = start();
    execution.awaitStep("report", "suspended");

    assertThat(report(mock.requests().get(0)).resumed()).isTrue();

    assertFinishesAfterCoolingOff(execution);
  }

  private Execution start() throws IOException {
    return save(Files.readString(Path.of("examples", "vendor-handoff.yaml")))
        .start("{\"vendorUrl\": \"%s\", \"orderId\": \"A-17\"}".formatted(mock.url("")));
  }

  private static Answer report(Request job) {
    return Http.post(job.json().get("notify").asText()).json("{\"result\": \"shipped\"}").send();
  }

  private void assertFinishesAfterCoolingOff(Execution execution) {
    execution.awaitStep("cool-off", "suspended");
    moveClock(Duration.ofSeconds(15));

    assertThat(execution.awaitOutput())
        .isEqualTo(json("{\"order\": \"A-17\", \"result\": \"shipped\"}"));
    assertThat(mock.requests())
        .map(job -> job.json().get("order").asText())
        .containsExactly("A-17");
  }
}
