package dev.fermata.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.interpreter.Failure;
import dev.fermata.value.Json;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScrubberTest {
  private static final String SECRET = "s3/cr\"et <é>+'x'";

  private final Scrubber scrubber = new Scrubber(List.of(SECRET));

  @ParameterizedTest
  @ValueSource(
      strings = {
        SECRET,
        "S3/CR\"ET <É>+'X'",
        "s3/cr\"et <Ã©>+'x'",
        "s3%2Fcr%22et+%3C%C3%A9%3E%2B%27x%27",
        "s3%2fcr%22et%20%3c%c3%a9%3e%2b%27x%27",
        "s3/cr\\\"et <é>+'x'",
        "s3\\/cr\\\"et <é>+'x'",
        "s3/cr&quot;et &lt;&eacute;&gt;+&#39;x&#39;"
      })
  void secretIsMaskedInEachSpelling(String spelling) {
    assertThat(scrub(scrubber, "a " + spelling + " b " + spelling))
        .isEqualTo("a [secret] b [secret]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "u", "u:", "me:"})
  void secretIsMaskedAtAnyOffsetInBase64(String prefix) {
    byte[] bytes = (prefix + SECRET + "!").getBytes(UTF_8);

    for (var encoder : List.of(Base64.getEncoder(), Base64.getUrlEncoder())) {
      assertThat(scrub(scrubber, encoder.encodeToString(bytes))).matches(".{0,4}\\[secret].{0,6}");
    }
  }

  @Test
  void secretThatHoldsAnotherGoesWhole() {
    var both = new Scrubber(List.of("token", "token-and-more"));

    assertThat(scrub(both, "token-and-more token")).isEqualTo("[secret] [secret]");
  }

  @Test
  void secretIsTextAndNotAPattern() {
    var odd = new Scrubber(List.of("a.*\\E$1"));

    assertThat(scrub(odd, "abc a.*\\E$1")).isEqualTo("abc [secret]");
  }

  @Test
  void nestedKeysAndNumbersAreMaskedButNotTheOutputsOwnKeys() {
    JsonNode output = Json.read("{\"body\": {\"body\": [4711, 12, true, null]}, \"status\": 200}");
    JsonNode before = output.deepCopy();

    JsonNode clean = new Scrubber(List.of("body", "4711", "200")).scrub(output);

    assertThat(clean)
        .isEqualTo(
            Json.read(
                "{\"body\": {\"[secret]\": [\"[secret]\", 12, true, null]}, \"status\": 200}"));
    assertThat(output).isEqualTo(before);
  }

  @Test
  void emptySecretMasksNothing() {
    assertThat(scrub(new Scrubber(List.of("")), "plain")).isEqualTo("plain");
    assertThat(scrub(new Scrubber(List.of()), "plain")).isEqualTo("plain");
  }

  @Test
  void failureLosesTheSecretAndKeepsTheRest() {
    assertThat(scrubber.scrub(failure(SECRET))).isEqualTo(failure("[secret]"));
  }

  private static Failure failure(String text) {
    JsonNode details = Json.object().put("body", text);
    return new Failure("http_error", "bad " + text, "call", details, "at " + text, true, 5, false);
  }

  private static String scrub(Scrubber scrubber, String text) {
    return scrubber.scrub(Json.object().put("body", text)).get("body").asText();
  }
}
