package dev.fermata.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.MockTarget.Reply;
import dev.fermata.harness.MockTarget.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpCallsIT extends WaitingTest {
  @Test
  void requestIsRenderedAndTheReplyIsTheOutput() {
    mock.on("/items/a b", request -> Reply.json(201, "{\"id\": 5}").withHeader("X-Trace", "t1"));

    JsonNode output =
        save("""
            steps:
              - name: call
                type: http.put
                url: "%s/{{ trigger.item }}"
                query: {note: "{{ trigger.note }}"}
                headers: {X-Count: "{{ trigger.count }}"}
                body: {count: "{{ trigger.count }}"}
            """
                .formatted(mock.url("/items")))
            .start("{\"item\": \"a b\", \"note\": \"x&y\", \"count\": 3}")
            .awaitOutput();

    Request sent = mock.requests().get(0);
    assertThat(sent.method()).isEqualTo("PUT");
    assertThat(sent.query()).isEqualTo("note=x%26y");
    assertThat(sent.header("X-Count")).isEqualTo("3");
    assertThat(sent.json()).isEqualTo(json("{\"count\": 3}"));
    assertThat(output.get("status").asInt()).isEqualTo(201);
    assertThat(output.at("/headers/x-trace").asText()).isEqualTo("t1");
    assertThat(output.get("body")).isEqualTo(json("{\"id\": 5}"));
  }

  @Test
  void eachExecutionHasAnIdempotencyKeyOfItsOwn() {
    mock.on("/", request -> Reply.status(204));
    Flow flow = calling(mock.url("/"), "");

    flow.start().await("completed");
    flow.start().await("completed");

    assertThat(keys()).hasSize(2).doesNotContainNull().doesNotHaveDuplicates();
  }

  @Test
  void retryWaitsForRetryAfterAndRepeatsTheKey() {
    mock.on(
        "/",
        request ->
            mock.requests().size() == 1
                ? Reply.status(429).withHeader("Retry-After", "600")
                : Reply.status(204));
    Execution execution = calling(mock.url("/"), "retry: {delay: 1s}").start();
    execution.await("suspended");

    pass(Duration.ofMinutes(5));
    assertThat(execution.status()).isEqualTo("suspended");
    assertThat(keys()).hasSize(1);
    moveClock(Duration.ofMinutes(7));

    execution.await("completed");
    assertThat(execution.step("call").get("attempts").asInt()).isEqualTo(2);
    assertThat(keys()).hasSize(2).containsOnly(keys().get(0));
  }

  @ParameterizedTest
  @CsvSource({"500, 3", "408, 3", "404, 1"})
  void onlyAStatusThatMayPassIsTriedAgain(int status, int attempts) {
    mock.on("/", request -> Reply.status(status));

    Execution execution = calling(mock.url("/"), "retry: {delay: 10ms}").start();

    assertThat(execution.awaitError().get("code").asText()).isEqualTo("http_error");
    assertThat(execution.step("call").get("attempts").asInt()).isEqualTo(attempts);
    assertThat(keys()).hasSize(attempts).containsOnly(keys().get(0));
  }

  @Test
  void errorStatusIsOutputWhenAskedFor() {
    Execution execution = calling(mock.url("/absent"), "failOnStatus: false").start();

    assertThat(execution.awaitOutput().get("status").asInt()).isEqualTo(404);
  }

  @Test
  void targetThatNeverAnswersTimesOut() {
    mock.on(
        "/",
        request -> {
          new CountDownLatch(1).await();
          return Reply.status(204);
        });

    Execution execution = calling(mock.url("/"), "timeout: 300ms").start();

    assertThat(execution.awaitError().get("code").asText()).isEqualTo("call_timeout");
  }

  @Test
  void cancelHangsUpOnACallInFlight() throws IOException {
    try (var target = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      target.setSoTimeout(60_000);
      Execution execution =
          calling("http://127.0.0.1:" + target.getLocalPort(), "timeout: 10m").start();

      try (Socket call = target.accept()) {
        call.setSoTimeout(60_000);
        assertThat(call.getInputStream().readNBytes(4)).asString(UTF_8).isEqualTo("POST");
        execution.cancel().then().statusCode(200);
        awaitHangUp(call);
      }

      assertThat(execution.status()).isEqualTo("cancelled");
      assertThat(execution.step("call").get("status").asText()).isEqualTo("cancelled");
    }
  }

  @Test
  void serversOwnStoresAreRefusedAlthoughLoopbackIsAllowed() {
    Flow flow = calling("{{ trigger.url }}", "retry: {delay: 10ms}");
    for (int port : List.of(postgresProxy.port(), redisProxy.port())) {
      String store = "http://127.0.0.1:" + port + "/";
      mock.on("/moved", request -> Reply.status(307).withHeader("Location", store));

      for (String url : List.of(store, "http://localhost:" + port, mock.url("/moved"))) {
        Execution execution = flow.start("{\"url\": \"" + url + "\"}");

        assertThat(execution.awaitError().get("code").asText()).as(url).isEqualTo("egress_denied");
        assertThat(execution.step("call").get("attempts").asInt()).isEqualTo(1);
      }
    }
  }

  private Flow calling(String url, String moreKeys) {
    return save(
        """
        steps:
          - name: call
            type: http.post
            url: "%s"
            %s
        """
            .formatted(url, moreKeys));
  }

  private List<String> keys() {
    return mock.requests().stream().map(request -> request.header("Idempotency-Key")).toList();
  }

  /** A connection that stays open throws a timeout, which is no {@link SocketException}. */
  private static void awaitHangUp(Socket call) throws IOException {
    try {
      call.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (SocketException reset) {
      // A reset is a hang-up too.
    }
  }
}
