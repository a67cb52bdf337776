package dev.fermata.connector;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.spi.CallContext;
import dev.fermata.spi.StepException;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.value.Limits;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** An {@code http} step, and a mock on loopback to which every name under {@code .test} leads. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class HttpFixture {
  final MockServer mock = new MockServer();
  final CompletableFuture<Void> abort = new CompletableFuture<>();
  HttpStep step = step(List.of("127.0.0.1"), List.of());
  String typeName = "http";
  String key = "key-1";
  Duration timeout = Duration.ofMinutes(10);

  @AfterEach
  void stop() {
    step.close();
    mock.close();
  }

  void restart(List<String> allow, List<InetSocketAddress> stores) {
    step.close();
    step = step(allow, stores);
  }

  static ObjectNode config(String url) {
    return Json.object().put("url", url);
  }

  static ObjectNode config(String url, String fields) {
    return config(url).setAll((ObjectNode) json(fields));
  }

  /** JSON written with single quotes. */
  static JsonNode json(String text) {
    return Json.read(text.replace('\'', '"'));
  }

  JsonNode call(ObjectNode config) {
    return step.call(config, new Context(typeName, key, timeout, abort));
  }

  StepException failure(ObjectNode config) {
    return assertThrows(StepException.class, () -> call(config));
  }

  private static HttpStep step(List<String> allow, List<InetSocketAddress> stores) {
    return new HttpStep(
        new EgressGuard(allow, stores, HttpFixture::resolve),
        Limits.STANDARD.with(Map.of(Limit.MAX_OUTPUT_SIZE, 128L << 10)));
  }

  private static InetAddress[] resolve(String host) throws UnknownHostException {
    if (!host.endsWith(".test")) {
      throw new UnknownHostException(host);
    }
    return new InetAddress[] {InetAddress.getLoopbackAddress()};
  }

  private record Context(
      String typeName, String idempotencyKey, Duration timeout, CompletableFuture<Void> aborted)
      implements CallContext {
    @Override
    public void onAbort(Runnable action) {
      var unused = aborted.thenRun(action);
    }
  }
}
