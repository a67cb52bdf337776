package dev.fermata.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.MockTarget;
import dev.fermata.harness.MockTarget.Reply;
import dev.fermata.harness.MockTarget.Request;
import dev.fermata.harness.OwnServer;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The order lets the crash happen among the executions that the first test leaves waiting. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CrashIT {
  private static final int MANY = 10_000;
  private static final Pattern THREAD_COUNT =
      Pattern.compile("(?m)^(?:base_)?thread_count\\S* (\\d+)");

  private static OwnServer server;
  private static Flows flows;

  @BeforeAll
  static void start() throws IOException {
    server = OwnServer.start();
    flows = new Flows(server.api);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  @Order(1)
  void tenThousandWaitingExecutionsHoldNoThread() {
    Flow timers = flows.save("steps: [{name: pause, type: delay, duration: 2d}]");
    Flow links = flows.save(WaitingTest.ONE_LINK.replace("1h", "24h"));
    // Threads that start on first use belong to the idle server too.
    Execution first = links.start();
    Http.post(first.link()).send();
    first.await("completed");
    int idle = threads();

    for (Flow flow : List.of(timers, links)) {
      server
          .api
          .given()
          .contentType("application/x-ndjson")
          .body("{}\n".repeat(MANY / 2).getBytes(UTF_8))
          .post(flow.path() + "/executions/batch")
          .then()
          .statusCode(200)
          .extract()
          .asString();
    }

    assertThat(server.database.number("select count(*) from execution where status = 'SUSPENDED'"))
        .isEqualTo(MANY);
    await("short-lived threads to end")
        .atMost(Duration.ofSeconds(90))
        .pollInterval(Duration.ofSeconds(1))
        .untilAsserted(() -> assertThat(threads()).isLessThanOrEqualTo(idle));
  }

  @Test
  @Order(2)
  void timersLinksAndCallsSurviveSigkillAndAnEmptiedRedis() throws IOException {
    try (var mock = new MockTarget()) {
      var reply = new CompletableFuture<Reply>();
      mock.on("/charge", request -> reply.get());
      Flow delay = flows.save("steps: [{name: pause, type: delay, duration: '{{ trigger.d }}'}]");
      Execution calling =
          flows
              .save(
                  "steps: [{name: charge, type: http.post, url: '%s', body: {at: '{{ now() }}'}}]"
                      .formatted(mock.url("/charge")))
              .start();
      Execution asking = flows.save(WaitingTest.ONE_LINK).start();
      String link = asking.link();
      Execution later = delay.start("{\"d\": \"30m\"}");
      Instant due = WaitingTest.time(later.read().at("/waitpoints/0/resumeDateTime"));
      mock.awaitRequests("/charge", 1);
      Execution soon = delay.start("{\"d\": \"10s\"}");

      server.kill();
      assertThat(
              server.database.column(
                  String.class,
                  "select status from execution where id in (?, ?)",
                  soon.id(),
                  calling.id()))
          .containsExactly("RUNNING", "RUNNING");
      server.flushRedis();
      server.moveClock(Duration.ofSeconds(10));
      reply.complete(Reply.json("{\"charged\": true}"));
      server.restart();

      soon.await("completed");
      assertThat(calling.awaitOutput().at("/body/charged").asBoolean()).isTrue();
      assertThat(calling.step("charge").get("attempts").asInt()).isEqualTo(1);
      assertRepeatedAlike(mock.requests());
      assertThat(Http.post(link).json("{\"n\": 1}").send().resumed()).isTrue();
      assertThat(asking.awaitOutput().at("/callbackData/n").asInt()).isEqualTo(1);
      assertThat(WaitingTest.time(later.read().at("/waitpoints/0/resumeDateTime"))).isEqualTo(due);

      server.moveClock(Duration.between(server.database.now(), due));

      assertThat(WaitingTest.time(later.awaitOutput().get("resumedAt"))).isAfterOrEqualTo(due);
      for (Execution execution : List.of(soon, later, asking, calling)) {
        assertThat(execution.eventTypes()).containsOnlyOnce("WORKFLOW_COMPLETED");
      }
    }
  }

  private static void assertRepeatedAlike(List<Request> requests) {
    Request first = requests.get(0);
    assertThat(first.header("Idempotency-Key")).isNotBlank();
    assertThat(requests).hasSizeGreaterThan(1).map(Request::body).containsOnly(first.body());
    assertThat(requests)
        .map(request -> request.header("Idempotency-Key"))
        .containsOnly(first.header("Idempotency-Key"));
  }

  private static int threads() {
    Answer metrics =
        Http.get(server.api.baseUri() + "/metrics").header("Accept", "text/plain").send();
    Matcher count = THREAD_COUNT.matcher(metrics.body());
    assertThat(count.find()).as(metrics.toString()).isTrue();
    return Integer.parseInt(count.group(1));
  }
}
