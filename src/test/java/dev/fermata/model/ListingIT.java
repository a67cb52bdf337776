package dev.fermata.model;

import static dev.fermata.model.Checks.ids;
import static dev.fermata.model.Checks.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ListingIT extends ModelTest {
  private static final String ANY_END =
      """
      key: "{{trigger.key}}"
      steps:
        - {name: pause, type: delay, duration: 1d, if: trigger.waits}
        - {name: refuse, type: fail, message: refused, if: trigger.fails}
      onError:
        - {name: again, type: fail, if: "!trigger.handled"}
      """;

  @Test
  void statusIsMatchedInAnyCaseAndUnderItsOtherNames() {
    Flow flow = save(ANY_END);
    Execution completed = flow.start("{\"key\": 1}");
    Execution suspended = flow.start("{\"key\": 2, \"waits\": true}");
    Execution failed = flow.start("{\"key\": 3, \"fails\": true}");

    assertThat(found(flow, "status=COMPLETED")).isEqualTo(ids(completed));
    assertThat(found(flow, "status=Failed")).isEqualTo(ids(failed));
    assertThat(found(flow, "status=timed_out")).isEmpty();
    for (String name : List.of("suspended", "paused", "WAITING")) {
      assertThat(found(flow, "status=" + name)).isEqualTo(ids(suspended));
    }
  }

  @Test
  void keyRevisionAndHandledErrorNarrowTheList() {
    Flow flow = save(ANY_END);
    String key = UUID.randomUUID().toString();
    Execution plain = flow.start("{\"key\": \"" + key + "\"}");
    Execution handled = flow.start("{\"key\": 7, \"fails\": true, \"handled\": true}");
    flows.save(flow.name(), "version: two\n" + ANY_END);
    Execution revised = flow.start("{\"key\": \"7\"}");
    Execution elsewhere = save(ANY_END).start("{\"key\": \"" + key + "\"}");

    assertThat(found(flow, "key=7")).isEqualTo(ids(revised, handled));
    assertThat(found(flow, "key=7&revision=2")).isEqualTo(ids(revised));
    assertThat(found(flow, "handledError=true")).isEqualTo(ids(handled));
    assertThat(found(flow, "handledError=false")).isEqualTo(ids(revised, plain));
    assertThat(texts(flows.list("/api/v1/executions?key=" + key), "/id"))
        .isEqualTo(ids(elsewhere, plain));
  }

  @Test
  void fromIsInclusiveAndToIsNot() {
    Flow flow = save(ANY_END);
    Execution early = flow.start("{\"key\": 1}");
    moveClock(Duration.ofSeconds(1));
    Execution late = flow.start("{\"key\": 2}");
    String created = late.read().get("createdAt").asText();

    assertThat(found(flow, "from=" + created)).isEqualTo(ids(late));
    assertThat(found(flow, "to=" + created)).isEqualTo(ids(early));
  }

  @Test
  void cursorNeitherRepeatsNorSkipsWhileExecutionsAreAdded() {
    Flow flow = save(ANY_END);
    for (int n = 0; n < 6; n++) {
      flow.start("{\"key\": " + n + ", \"waits\": " + (n % 2 == 0) + "}");
    }
    String path = flow.path() + "/executions?limit=3";

    JsonNode first = Flows.json(api.get(path), 200);
    flow.start("{\"key\": 6}");
    JsonNode second =
        Flows.json(api.get(path + "&cursor=" + first.get("nextCursor").asText()), 200);

    assertThat(texts(first.get("items").valueStream().toList(), "/key"))
        .containsExactly("5", "4", "3");
    assertThat(texts(second.get("items").valueStream().toList(), "/key"))
        .containsExactly("2", "1", "0");
    assertThat(second.get("nextCursor").isNull()).isTrue();
  }

  @Test
  void badFilterIsRefusedByName() {
    Map.of(
            "status",
            "done",
            "limit",
            "1001",
            "cursor",
            "x",
            "from",
            "today",
            "revision",
            "one",
            "stauts",
            "failed")
        .forEach(
            (name, value) ->
                assertThat(
                        Flows.json(api.get("/api/v1/executions?" + name + "=" + value), 400)
                            .toString())
                    .contains(name));
  }

  /** Both routes must agree. */
  private List<String> found(Flow flow, String query) {
    List<JsonNode> own = flows.list(flow.path() + "/executions?" + query);
    assertThat(flows.list("/api/v1/executions?workflow=" + flow.name() + "&" + query))
        .isEqualTo(own);
    return texts(own, "/id");
  }
}
