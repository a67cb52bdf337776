package dev.fermata.interpreter;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.value.BusinessCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.events.Event;

/** The world of one transition in a {@link Sandbox}. */
record MemoryWorld(Played execution) implements World {

  private Sandbox box() {
    return execution.box;
  }

  @Override
  public Identity identity() {
    return new Identity(
        "default",
        execution.id,
        execution.definition.name(),
        "manual",
        null,
        execution.createdAt,
        execution.depth);
  }

  @Override
  public Instant now() {
    return box().now;
  }

  @Override
  public Duration elapsed() {
    return Duration.ofMillis(1);
  }

  @Override
  public Duration lease() {
    return Sandbox.LEASE;
  }

  @Override
  public LinkAddresses links() {
    return new LinkAddresses("https://fermata.example");
  }

  @Override
  public String newToken() {
    return Long.toHexString(box().random.nextLong());
  }

  /** The middle, where jitter adds nothing. */
  @Override
  public double random() {
    return 0.5;
  }

  @Override
  public List<Signal> dueSignals() {
    return execution.dueSignals();
  }

  @Override
  public StepRun.Result result(int run) {
    return execution.runs.get(run).result();
  }

  @Override
  public Payload document(DocumentKey key) {
    return requireNonNull(execution.documents.get(key));
  }

  @Override
  public Map<Integer, Payload> results(int run) {
    return execution.documents.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().run() == run && entry.getKey().kind() == DocumentKey.Kind.RESULT)
        .collect(Collectors.toMap(entry -> entry.getKey().index(), Map.Entry::getValue));
  }

  @Override
  public Waitpoint waitpoint(int number) {
    return execution.waitpoints.get(number);
  }

  @Override
  public Waitpoint link(String token) {
    return execution.waitpoints.values().stream()
        .filter(each -> each.link() != null && each.link().token().equals(token))
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Waitpoint> pendingLinks(String branch) {
    return execution.pending().stream()
        .filter(each -> each.link() != null && each.link().branch().startsWith(branch))
        .toList();
  }

  @Override
  public JsonNode global(String name) {
    return box().globals.get(name);
  }

  @Override
  public ObjectNode globals() {
    return box().globals.deepCopy();
  }

  @Override
  public JsonNode emailTemplate(String name) {
    return box().templates.get(name);
  }

  @Override
  public BusinessCalendar calendar(String name) {
    return box().calendars.get(name);
  }

  @Override
  public Event nextEvent(UUID key, Instant since, long afterSeq) {
    return box().events.stream()
        .filter(event -> event.seq() > afterSeq && !event.receivedAt().isBefore(since))
        .filter(event -> box().keysOf(event).contains(key))
        .findFirst()
        .orElse(null);
  }

  @Override
  public void subscribe(UUID key, int listener, boolean subscribed) {
    var subscription = Map.entry(key, listener);
    assertThat(
            subscribed
                ? execution.subscriptions.add(subscription)
                : execution.subscriptions.remove(subscription))
        .isTrue();
  }

  @Override
  public long lastServed(String step, UUID key) {
    return execution.served.getOrDefault(step + key, 0L);
  }

  @Override
  public void markServed(String step, UUID key, long seq) {
    execution.served.put(step + key, seq);
  }

  @Override
  public void emit(String type, String id, JsonNode data) {
    execution.outbox.add(() -> box().publish(type, id, data));
  }

  @Override
  public boolean hasRoom(boolean begun) {
    return box().holders.size() < box().slots;
  }

  @Override
  public boolean acquireSlot(boolean begun, boolean queued) {
    assertThat(queued).isEqualTo(box().queue.contains(execution) || holdsSlot());
    if (!queued) {
      (hasRoom(begun) ? box().holders : box().queue).add(execution);
    }
    return holdsSlot();
  }

  @Override
  public boolean holdsSlot() {
    return box().holders.contains(execution);
  }

  @Override
  public void releaseSlot() {
    assertThat(box().holders.remove(execution) || box().queue.remove(execution)).isTrue();
    box().grantSlots();
  }

  @Override
  public Child startChild(String step, String workflow, JsonNode input, boolean watch) {
    Played child = box().create(workflow, input, execution, watch);
    box().send(child.id, Signal.Kind.CONTINUE, null);
    return new Child(child.id, true);
  }

  @Override
  public Outcome outcomeOf(UUID other) {
    return box().executions.get(other).outcome;
  }

  @Override
  public void send(UUID other, Signal.Kind kind, String data) {
    box().send(other, kind, data);
  }
}
