package dev.fermata.trigger;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Api;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Jdbc;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Workflows with cron triggers on one server. Closing deletes them, so that they stop firing. */
final class CronFlows implements AutoCloseable {
  private final Flows flows;
  private final Jdbc database;
  private final Consumer<Duration> clock;
  private final List<Flow> saved = new ArrayList<>();

  CronFlows(Api api, Jdbc database, Consumer<Duration> clock) {
    this.flows = new Flows(api);
    this.database = database;
    this.clock = clock;
  }

  /** Each trigger is given as its keys, in YAML's flow style. */
  static String definition(String... triggers) {
    return Stream.of(triggers)
            .map(keys -> "{type: cron, " + keys + "}")
            .collect(Collectors.joining(", ", "triggers: [", "]\n"))
        + "steps: [{name: echo, type: stop, output: '{{ trigger }}'}]\n";
  }

  Flow save(String... triggers) {
    return saveYaml(definition(triggers));
  }

  Flow saveYaml(String yaml) {
    Flow flow = flows.save(yaml);
    saved.add(flow);
    return flow;
  }

  /** Moves to the given time after the start of the next such unit, and returns that start. */
  Instant moveIntoNext(ChronoUnit unit, Duration offset) {
    Instant start = database.now().truncatedTo(unit).plus(1, unit);
    moveTo(start.plus(offset));
    return start;
  }

  void moveTo(Instant time) {
    clock.accept(Duration.between(database.now(), time));
  }

  /** Waits until all that is due by now has been dealt with, and gives the executions. */
  List<JsonNode> executions(Flow flow) {
    Instant now = database.now();
    String due =
        "select count(*) from cron_trigger t join workflow w on w.id = t.workflow_id"
            + " where w.name = ? and t.next_at <= ?";
    await().atMost(Duration.ofMinutes(2)).until(() -> database.number(due, flow.name(), now) == 0);
    return flow.executions();
  }

  /** The fire times of {@link #executions}, oldest first. */
  List<Instant> fired(Flow flow) {
    return executions(flow).stream().map(this::fireTime).sorted().toList();
  }

  JsonNode whole(JsonNode listed) {
    return flows.execution(listed.get("id").asText()).read();
  }

  @Override
  public void close() {
    saved.forEach(Flow::delete);
  }

  private Instant fireTime(JsonNode listed) {
    JsonNode execution = listed.has("input") ? listed : whole(listed);
    return Instant.parse(execution.at("/input/_scheduledAt").asText());
  }
}
