package dev.fermata.model;

import static dev.fermata.harness.Leftovers.awaitNothingLeft;

import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.MockTarget;
import dev.fermata.harness.ServerTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A test of the shared server whose workflows must, once deleted, leave nothing behind. */
abstract class ModelTest extends ServerTest {
  /** A workflow's steps that wait for one callback, and give its body. */
  static final String ONE_WAIT =
      """
      steps:
        - {name: link, type: generate_callback}
        - {name: wait, type: wait_for_callback, token: "{{steps.link.output.token}}"}
      output: "{{steps.wait.output.callbackData}}"
      """;

  final Flows flows = new Flows(api);
  final MockTarget mock = new MockTarget();
  final Gate gate = new Gate();
  private final List<Flow> saved = new ArrayList<>();

  Flow save(String yaml) {
    Flow flow = flows.save(yaml);
    saved.add(flow);
    return flow;
  }

  @AfterEach
  void nothingIsLeftBehind() {
    try (mock;
        gate) {
      saved.forEach(Flow::delete);
      saved.forEach(flow -> awaitNothingLeft(database, flow));
    }
  }
}
