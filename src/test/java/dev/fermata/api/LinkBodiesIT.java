package dev.fermata.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.Http.Answer;
import dev.fermata.harness.MockTarget.Reply;
import dev.fermata.harness.StoredData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkBodiesIT extends WaitingTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final int MOST_BYTES = 4 << 20;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json",
        "APPLICATION/JSON; Charset=\"utf-8\"",
        "application/vnd.vendor.job+json",
        "text/plain",
        FORM
      })
  void jsonIsReadUnderEachTypeThatCarriesIt(String type) {
    assertReceived(call -> call.body(type, "{\"a\": \"é & 1+1=2\"}"), "{\"a\": \"é & 1+1=2\"}");
  }

  @Test
  void jsonWithNoTypeIsRead() {
    assertReceived(call -> call.body("{\"a\": 1}".getBytes(UTF_8)), "{\"a\": 1}");
  }

  @Test
  void noBodyGivesOnlyTheQuery() {
    assertReceived(call -> {}, "{}");
    assertReceived(call -> call.json(""), "{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1, 2]", "\"done\"", "7", "false"})
  void jsonThatIsNoObjectIsAtBody(String body) {
    assertReceived(call -> call.json(body), "{\"_body\": " + body + "}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text/plain", "application/xml", "text/xml", "application/soap+xml"})
  void textAndXmlStayText(String type) {
    assertReceived(call -> call.body(type, "<a>é &b;</a>"), "{\"_body\": \"<a>é &b;</a>\"}");
  }

  @Test
  void formMakesAListOfARepeatedKey() {
    assertReceived(
        call -> call.body(FORM, "tag=a&tag=b&note=caf%C3%A9+au+lait&rate=5%"),
        "{\"tag\": [\"a\", \"b\"], \"note\": \"café au lait\", \"rate\": \"5%\"}");
  }

  @Test
  void multipartFormKeepsFieldsAndFiles() {
    String body =
        """
        --edge
        Content-Disposition: form-data; name="tag"

        a
        --edge
        Content-Disposition: form-data; name="tag"

        é
        --edge
        Content-Disposition: form-data; name="scan"; filename="scan.txt"
        Content-Type: text/plain

        hello
        --edge--
        """;

    assertReceived(
        call -> call.body("multipart/form-data; boundary=edge", body.replace("\n", "\r\n")),
        """
        {"tag": ["a", "é"],
         "scan": {"filename": "scan.txt", "contentType": "text/plain", "base64": "aGVsbG8="}}
        """);
  }

  @Test
  void declaredCharsetAndByteOrderMarkAreHonoured() {
    String body = "{\"a\": \"é\"}";

    assertReceived(
        call ->
            call.header("Content-Type", "application/json; charset=iso-8859-1")
                .body(body.getBytes(ISO_8859_1)),
        body);
    assertReceived(call -> call.json("\uFEFF" + body), body);
    assertReceived(call -> call.json("").body(("\uFEFF" + body).getBytes(UTF_16LE)), body);
  }

  @Test
  void lastOfARepeatedKeyWinsAndExpressionsStayText() {
    assertReceived(
        call -> call.json("{\"a\": 1, \"a\": \"{{ 1 + 1 }}\"}"), "{\"a\": \"{{ 1 + 1 }}\"}");
  }

  @Test
  void numbersKeepEveryDigit() {
    Execution execution = save(ONE_LINK).start();
    String numbers = "[123456789012345678901234567890,0.10000000000000000000001,19.90]";

    Http.post(execution.link()).json(numbers).send();

    assertThat(call("GET", execution.path()).body()).contains(numbers);
  }

  @Test
  void bodyCannotSupplyTheQuery() {
    Execution execution = save(ONE_LINK).start();

    Http.post(execution.link() + "?action=reject")
        .json("{\"_query\": {\"action\": \"approve\", \"more\": 1}}")
        .send();

    assertThat(execution.awaitOutput().at("/callbackData/_query"))
        .isEqualTo(json("{\"action\": \"reject\"}"));
    assertReceived(call -> call.json("{\"_query\": {\"action\": \"approve\"}}"), "{}");
    assertReceived(call -> call.body(FORM, "_query=approve"), "{}");
  }

  @Test
  void headersAreKeptExceptForCredentials() {
    Execution execution = save(ONE_LINK).start();

    Http.post(execution.link())
        .header("X-Job", "job-17")
        .header("Authorization", "Bearer not-for-keeping")
        .header("Cookie", "session=not-for-keeping")
        .send();

    assertThat(execution.awaitOutput().at("/headers/x-job").asText()).isEqualTo("job-17");
    assertThat(StoredData.placesOf(database, List.of("job-17"))).contains("journal");
    assertThat(StoredData.placesOf(database, List.of("not-for-keeping"))).isEmpty();
  }

  @Test
  void badBodyIsRefusedAndLeavesTheLinkUsable() throws IOException {
    Execution execution = save(ONE_LINK).start();
    String link = execution.link();
    List<JsonNode> before = execution.events();
    String huge = "\"" + "x".repeat(MOST_BYTES) + "\"";

    for (String broken : List.of("{\"a\": ", "{} {}", "{'a': 1}", "NaN")) {
      assertProblem(Http.post(link).json(broken).send(), 400, "malformed_body");
    }
    assertProblem(Http.post(link).body(FORM, "{\"a\": ").send(), 400, "malformed_body");
    assertProblem(
        Http.post(link).body("multipart/form-data; boundary=edge", "--edge\r\nCont").send(),
        400,
        "malformed_body");
    assertProblem(Http.post(link).json(nested(101)).send(), 400, "too_deep");
    assertProblem(Http.post(link).json(nested(100_000)).send(), 400, "too_deep");
    assertProblem(Http.post(link).json(huge).send(), 413, "body_too_large");
    assertProblem(
        Http.post(link).json("").header("Content-Encoding", "gzip").body(gzip(huge)).send(),
        413,
        "body_too_large");

    assertThat(execution.events()).isEqualTo(before);
    assertThat(Http.post(link).json("{}").send().resumed()).isTrue();
  }

  @Test
  void senderOfAFarTooLargeBodyStillReadsTheRefusal() {
    Execution execution = save(ONE_LINK).start();

    Answer answer = Http.post(execution.link()).json("").body(new byte[5 * MOST_BYTES]).send();

    assertProblem(answer, 413, "body_too_large");
    assertThat(execution.status()).isEqualTo("suspended");
  }

  @Test
  void unknownLinkIsRefusedWithoutWaitingForItsBody() throws IOException {
    URI server = URI.create(api.baseUri());
    String head =
        "POST /api/webhooks/callback/%s HTTP/1.1\r\nHost: x\r\nContent-Length: 100\r\n\r\n"
            .formatted("0".repeat(48));
    try (var socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(20_000);
      socket.getOutputStream().write(head.getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 404");
    }
  }

  @Test
  void bodyAtALimitIsTakenAndItsWaitCompletes() {
    Flow flow = save(ONE_LINK + "output: '{{ len(steps.answer.output.callbackData._body) }}'");
    Execution deep = flow.start();
    Execution large = flow.start();

    Http.post(deep.link()).json(nested(100)).send();
    Http.post(large.link()).body("text/plain", "x".repeat(MOST_BYTES)).send();

    assertThat(deep.awaitOutput().asInt()).isEqualTo(1);
    assertThat(large.awaitOutput().asInt()).isEqualTo(MOST_BYTES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "json",
        "*/*",
        "",
        "application/json;",
        "application/json; charset",
        "application/json; charset=klingon",
        "application/json, application/json",
        "/;=\""
      })
  void oddContentTypeIsTakenOrRefusedWithTheLinkLeftUsable(String type) {
    Execution execution = save(ONE_LINK).start();
    String link = execution.link();

    Answer answer = Http.post(link).body(type, "{\"a\": 1}").send();

    assertThat(answer.status()).as(answer.body()).isIn(200, 400, 415);
    assertThat(answer.header("Content-Type")).contains("json");
    assertNoTrace(answer.body());
    assertThat(Http.post(link).send().resumed()).isNotEqualTo(answer.resumed());
  }

  @Test
  void emptyFormOfTheConfirmationButtonLeavesNoTokenInTheLog() {
    String link = save(ONE_LINK).start().link();

    Answer answer =
        Http.post(link + "?action=approve").body("application/x-www-form-urlencoded", "").send();

    assertThat(answer.resumed()).isTrue();
    assertThat(log.text()).doesNotContain(link.substring(link.lastIndexOf('/') + 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"x\\u0000y\"", "\"\\ud835\""})
  void jsonThatPostgresRefusesIsKeptAsSent(String literal) {
    String body = "{" + literal + ": " + literal + "}";
    mock.on("/odd", request -> Reply.json(body));
    Execution execution =
        save(ONE_LINK
                + """
                  - name: keep
                    type: set
                    vars: {all: "{{ trigger }}"}
                  - name: call
                    type: http.post
                    url: %s
                    body: "{{ vars.all }}"
                output:
                  - "{{ trigger }}"
                  - "{{ steps.answer.output.callbackData.sent }}"
                  - "{{ steps.call.output.body }}"
                """
                    .formatted(mock.url("/odd")))
            .start(body);

    assertThat(Http.post(execution.link()).json("{\"sent\": " + body + "}").send().resumed())
        .isTrue();

    JsonNode sent = json(body);
    assertThat(execution.awaitOutput()).containsExactly(sent, sent, sent);
    assertThat(execution.read().get("input")).isEqualTo(sent);
    assertThat(execution.step("call").at("/variables/all")).isEqualTo(sent);
    assertThat(mock.requests().get(0).json()).isEqualTo(sent);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"x\\u0000y\"", "\"\\ud835\""})
  void textThatPostgresRefusesCanBeATitleAndAnError(String literal) {
    Execution execution =
        save(ONE_LINK.replace("Ship <b>it</b>?", "'{{ trigger.text }}'")
                + "  - {name: refuse, type: fail, message: '{{ trigger.text }}'}")
            .start("{\"text\": " + literal + "}");

    assertThat(Http.get(execution.link()).asBrowser().send().status()).isEqualTo(200);
    assertThat(Http.post(execution.link()).send().resumed()).isTrue();

    assertThat(execution.awaitError().get("message")).isEqualTo(json(literal));
  }

  private void assertReceived(Consumer<Http.Call> body, String fields) {
    Execution execution = save(ONE_LINK).start();
    Http.Call call = Http.post(execution.callbackUrl("link"));
    body.accept(call);

    Answer answer = call.send();

    assertThat(answer.resumed()).as(answer.toString()).isTrue();
    JsonNode expected = json(fields);
    expected.withObjectProperty("_query");
    assertThat(execution.awaitOutput().get("callbackData")).isEqualTo(expected);
  }

  private static String nested(int depth) {
    return "[".repeat(depth) + "]".repeat(depth);
  }

  private static byte[] gzip(String text) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
