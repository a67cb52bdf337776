package dev.fermata.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.SlackStandIn.Message;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The refusals that the product never meets, and on which its passing tests rest. */
class SlackStandInTest {
  private final SlackStandIn slack = SlackStandIn.shared();
  private final String channel = slack.newChannel();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'section', 'text': 'X'}                                 | 1    | must provide an object
          {'type': 'section', 'text': {'type': 'mrkdwn', 'text': 'X'}}     | 3001 | less than 3001
          {'type': 'header', 'text': {'type': 'plain_text', 'text': 'X'}}  | 151  | less than 151
          {'type': 'actions', 'elements': [{'type': 'button', 'text': {'type': 'plain_text', 'text': 'X'}}]} | 76 | less than 76
          {'type': 'actions', 'elements': [{'type': 'button', 'text': {'type': 'mrkdwn', 'text': 'X'}}]}     | 1  | valid enum value
          """)
  void badTextIsRefused(String block, int length, String problem) {
    JsonNode answer = post("'blocks': [" + block.replace("X", "a".repeat(length)) + "]");

    assertThat(answer.get("error").asText()).isEqualTo("invalid_blocks");
    assertThat(answer.at("/response_metadata/messages/0").asText()).contains(problem);
    assertThat(slack.messages(channel)).isEmpty();
  }

  @Test
  void fiftyOneBlocksAreRefused() {
    String blocks = String.join(",", Collections.nCopies(51, "{'type': 'divider'}"));

    assertThat(post("'blocks': [" + blocks + "]").toString()).contains("no more than 50");
  }

  @Test
  void requestNeedsJsonAndAToken() {
    Http.Call call = Http.post(SlackStandIn.URL + "/chat.postMessage");

    assertThat(call.body("text/xml", "{}").send().body()).contains("invalid_post_type");
    assertThat(call.json("{}").send().body()).contains("not_authed");
  }

  @Test
  void updateThatNamesNoBlocksKeepsThem() {
    String ts = post("'blocks': [{'type': 'divider'}]").get("ts").asText();

    call("chat.update", slack.idOf(channel), "'ts': '" + ts + "', 'text': 'Changed'");

    Message message = slack.messages(channel).get(0);
    assertThat(message.text()).isEqualTo("Changed");
    assertThat(message.blocks()).hasSize(1);
  }

  private JsonNode post(String keys) {
    return call("chat.postMessage", channel, keys);
  }

  private static JsonNode call(String method, String to, String keys) {
    return Http.post(SlackStandIn.URL + "/" + method)
        .header("Authorization", "Bearer " + SlackStandIn.TOKEN)
        .json(("{'channel': '" + to + "', " + keys + "}").replace('\'', '"'))
        .send()
        .json();
  }
}
