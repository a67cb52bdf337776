package dev.fermata.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Keys;
import dev.fermata.harness.ServerTest;
import dev.fermata.workspace.Role;
import org.junit.jupiter.api.Test;

class ViewerSimulationIT extends ServerTest {
  private static final String TOKEN = "c0ffee".repeat(8);

  private final Flows flows = new Flows(api);

  @Test
  void simulationCannotTakeAStoredTokenApartForAViewer() {
    Flow child = flows.save("steps: [{name: a, type: stop, output: " + TOKEN + "}]");
    String global = "/api/v1/globals/" + child.name();
    api.put(global, "{\"value\": \"" + TOKEN + "\"}");
    Flow spelling =
        flows.save(
            """
            steps:
              - {name: child, type: workflow, workflow: %s}
            output:
              - "{{ join(split(global.%1$s, ''), ' ') }}"
              - "{{ join(split(steps.child.output.output, ''), ' ') }}"
            """
                .formatted(child.name()));

    assertThat(output(spelling, Role.VIEWER))
        .map(JsonNode::asText)
        .containsExactly("* * *", "* * *");
    assertThat(output(spelling, Role.OPERATOR))
        .map(each -> each.asText().replace(" ", ""))
        .containsExactly(TOKEN, TOKEN);
    api.delete(global);
  }

  private JsonNode output(Flow flow, Role role) {
    return new Keys(api).create(role).post(flow.path() + "/simulations", "{}").json().get("output");
  }
}
