package dev.fermata.model;

import static dev.fermata.model.Checks.assertJson;
import static dev.fermata.model.Checks.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConcurrentCallsIT extends ModelTest {
  @Test
  void readyStepsCallAtTheSameTimeAndEachSuccessorWaitsOnlyForItsOwn() {
    Execution execution =
        save("""
            steps:
              - {name: a, type: http.get, url: "{{trigger.url}}?a"}
              - {name: b, type: http.get, url: "{{trigger.url}}?b", after: []}
              - {name: c, type: http.get, url: "{{trigger.url}}?c", after: [b]}
              - {name: both, type: merge, after: [a, c]}
            output: "{{[steps.both.output.a.body.name, steps.both.output.c.body.name]}}"
            """)
            .start(gate.input(""));
    assertThat(gate.awaitArrivals(2)).containsExactlyInAnyOrder("a", "b");

    gate.release("b");
    gate.release("c");
    execution.awaitStep("c", "completed");
    assertThat(execution.steps("both")).isEmpty();
    gate.release("a");

    assertJson(execution.awaitOutput(), "[\"a\", \"c\"]");
  }

  @Test
  void loopKeepsExactlyItsConcurrencyInFlight() {
    Execution execution =
        save("""
            steps:
              - name: each
                type: loop
                items: "{{range(10)}}"
                concurrency: 4
                steps: [{name: call, type: http.get, url: "{{trigger.url}}?{{loop.item}}"}]
            output: '{{join(query(steps.each.output.results, "[].body.name"), "")}}'
            """)
            .start(gate.input(""));
    assertThat(gate.awaitArrivals(4)).containsExactlyInAnyOrder("0", "1", "2", "3");

    gate.release("3");
    assertThat(gate.awaitArrivals(5)).endsWith("4");
    gate.open();

    assertThat(execution.awaitOutput().asText()).isEqualTo("0123456789");
    assertThat(gate.mostHeld()).isEqualTo(4);
    assertThat(gate.arrivals()).hasSize(10);
  }

  @Test
  @Timeout(60)
  void runningOutOfWorkingTimeHangsUpOnTheCallAndRunsNoHandler() throws IOException {
    Flow flow =
        save(
            """
            limits: {maxExecutionTime: 10m}
            steps:
              - name: guarded
                type: try
                steps: [{name: call, type: http.get, url: "{{trigger.url}}", timeout: 1h}]
                catch: [{name: caught, type: set, vars: {caught: true}}]
                finally: [{name: tidy, type: set, vars: {tidied: true}}]
            onError: [{name: handled, type: set, vars: {handled: true}}]
            """);
    try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      silent.setSoTimeout(30_000);
      Execution execution =
          flow.start("{\"url\": \"http://127.0.0.1:" + silent.getLocalPort() + "/\"}");
      try (Socket call = silent.accept()) {
        call.setSoTimeout(30_000);
        assertThat(call.getInputStream().read()).isEqualTo('G');

        moveClock(Duration.ofMinutes(10));

        JsonNode ended = execution.await("timed_out");
        assertThat(ended.at("/error/message").asText()).contains("maxExecutionTime");
        awaitHangUp(call);
      }
      assertThat(texts(execution.steps(), "/status")).containsExactly("cancelled", "cancelled");
      assertThat(execution.eventTypes()).endsWith("WORKFLOW_TIMED_OUT");
    }
  }

  @Test
  void timeSpentWaitingIsNotWorkingTime() {
    gate.open();
    Execution execution =
        save("""
            limits: {maxExecutionTime: 1m}
            steps:
              - {name: before, type: http.get, url: "{{trigger.url}}?before"}
              - {name: pause, type: delay, duration: 5m}
              - {name: later, type: http.get, url: "{{trigger.url}}?later"}
            """)
            .start(gate.input(""));
    execution.await("suspended");

    moveClock(Duration.ofMinutes(5));

    assertThat(execution.awaitOutput().at("/body/name").asText()).isEqualTo("later");
  }

  /** Throws if the socket's timeout passes first. */
  private static void awaitHangUp(Socket call) throws IOException {
    try {
      call.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (SocketException e) {
      assertThat(e).hasMessageContaining("reset");
    }
  }
}
