package dev.fermata.bench.workload;

import dev.fermata.bench.engine.Inputs;
import dev.fermata.bench.load.HttpConnection;
import dev.fermata.bench.load.Wait;
import dev.fermata.bench.server.FermataEngine;
import dev.fermata.bench.server.Flow;
import java.io.IOException;
import java.util.UUID;

/** A workflow that waits for an event with the key in its input. Its event type is its own. */
record Listeners(Flow flow, String type) {
  static Listeners save(FermataEngine fermata) throws IOException {
    String type = "event-" + UUID.randomUUID();
    return new Listeners(
        fermata.save(
            """
        steps:
          - {name: wait, type: wait_for_event, event: %s, match: {key: "{{trigger.key}}"}}
          - {name: next, type: set, vars: {event: "{{steps.wait.output.event.id}}"}}
        """
                .formatted(type)),
        type);
  }

  static String input(String key) {
    return Inputs.with("key", key);
  }

  /** Returns the milliseconds until the answer. */
  double publish(HttpConnection http, String key) throws IOException {
    String event = "{\"type\":\"" + type + "\",\"data\":{\"key\":\"" + key + "\"}}";
    long began = System.nanoTime();
    http.post("/api/v1/events", "application/json", event).expect(202, "");
    return Wait.millisSince(began);
  }
}
