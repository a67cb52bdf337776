package dev.fermata.web.live;

import dev.fermata.harness.Api;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.ServerTest;
import dev.fermata.harness.Subscriber;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Leaves no socket open, since one makes the shared server read what other tests count. */
abstract class LiveFixture extends ServerTest {
  static final String HOLD =
      """
      key: "{{trigger.order}}"
      steps:
        - {name: note, type: set, vars: {order: "{{trigger.order}}"}}
        - {name: hold, type: suspend, reason: "Waiting for order {{trigger.order}}"}
      output: "{{steps.hold.output.payload}}"
      """;
  static final String ORDER = "{\"order\": 4711}";

  private final List<Subscriber> sockets = new ArrayList<>();
  private final List<Flow> saved = new ArrayList<>();

  Flow save(String yaml) {
    Flow flow = new Flows(api).save(yaml);
    saved.add(flow);
    return flow;
  }

  Subscriber stranger(String path) {
    return keep(new Subscriber(api.baseUri() + path));
  }

  Subscriber signIn(String key) {
    return keep(Subscriber.authenticated(api, key));
  }

  Subscriber admin() {
    return signIn(Api.ADMIN_KEY);
  }

  @AfterEach
  void closeSocketsAndDeleteWorkflows() {
    sockets.forEach(Subscriber::close);
    saved.forEach(Flow::delete);
  }

  private Subscriber keep(Subscriber socket) {
    sockets.add(socket);
    return socket;
  }
}
