package dev.fermata.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.awaitility.Awaitility;

/** One execution, as the API shows it. Nothing is cached: every read asks the server. */
public final class Execution {
  private static final Set<String> FINAL = Set.of("completed", "failed", "cancelled", "timed_out");

  private final Api api;
  private final String id;

  Execution(Api api, String id) {
    this.api = api;
    this.id = id;
  }

  public String id() {
    return id;
  }

  /** From the server's root. */
  public String path() {
    return "/api/v1/executions/" + id;
  }

  public JsonNode read() {
    return Flows.json(api.get(path()), 200);
  }

  public String status() {
    return read().get("status").asText();
  }

  public List<JsonNode> steps() {
    return new Flows(api).list(path() + "/steps");
  }

  /** Every run of the step, oldest first. */
  public List<JsonNode> steps(String name) {
    return steps().stream().filter(run -> run.get("name").asText().equals(name)).toList();
  }

  /** The only run of the step. */
  public JsonNode step(String name) {
    List<JsonNode> runs = steps(name);
    assertThat(runs).as("runs of " + name).hasSize(1);
    return runs.get(0);
  }

  public List<JsonNode> events() {
    return new Flows(api).list(path() + "/events");
  }

  public List<String> eventTypes() {
    return events().stream().map(event -> event.get("type").asText()).toList();
  }

  /** Waits for the status. Fails at once if the execution ends in another. */
  public JsonNode await(String status) {
    JsonNode execution = until(now -> isFinal(now) || now.get("status").asText().equals(status));
    assertThat(execution.get("status").asText()).as(execution.toString()).isEqualTo(status);
    return execution;
  }

  public JsonNode awaitEnd() {
    return until(Execution::isFinal);
  }

  /** Waits until it has completed, and gives its output. */
  public JsonNode awaitOutput() {
    return await("completed").get("output");
  }

  /** Waits until it has failed, and gives its error. */
  public JsonNode awaitError() {
    return await("failed").get("error");
  }

  /** Waits until the latest run of the step has the status, and gives that run. */
  public JsonNode awaitStep(String name, String status) {
    List<JsonNode> runs =
        poll(
            () -> steps(name),
            all -> !all.isEmpty() && all.get(all.size() - 1).get("status").asText().equals(status));
    return runs.get(runs.size() - 1);
  }

  public JsonNode until(Predicate<JsonNode> condition) {
    return poll(this::read, condition);
  }

  /** The address of the only pending link. */
  public String link() {
    List<String> links = links();
    assertThat(links).as("pending links").hasSize(1);
    return links.get(0);
  }

  /** The addresses of the pending links, oldest first. */
  public List<String> links() {
    return read().get("waitpoints").findValues("resumeUrl").stream()
        .filter(JsonNode::isTextual)
        .map(JsonNode::asText)
        .toList();
  }

  /** The link that a {@code generate_callback} step made. */
  public String callbackUrl(String step) {
    return step(step).get("output").get("callbackUrl").asText();
  }

  public Response cancel() {
    return api.given().post(path() + "/cancel");
  }

  public Response retry() {
    return api.given().post(path() + "/retry");
  }

  @Override
  public String toString() {
    return id;
  }

  private static boolean isFinal(JsonNode execution) {
    return FINAL.contains(execution.get("status").asText());
  }

  private <T> T poll(Supplier<T> read, Predicate<T> condition) {
    return Awaitility.await("execution " + id)
        .atMost(Duration.ofMinutes(1))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .until(read::get, condition);
  }
}
