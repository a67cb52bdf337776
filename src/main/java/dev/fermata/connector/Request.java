package dev.fermata.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Json;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.crypto.spec.SecretKeySpec;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.net.PercentCodec;
import org.apache.hc.core5.net.URIAuthority;
import org.jspecify.annotations.Nullable;

/**
 * One request of an {@code http} step: the first, or one that a redirect leads to.
 *
 * @param headers the step's own, as they go on the wire
 * @param idempotencyKey the engine's, as it goes on the wire
 * @param signingKey null if the request goes unsigned
 */
record Request(
    String method,
    Url url,
    Map<String, String> headers,
    String idempotencyKey,
    @Nullable Content content,
    @Nullable SecretKeySpec signingKey) {

  private static final String IDEMPOTENCY_KEY = "Idempotency-Key";

  /** A body and its type. */
  record Content(String type, ByteBuffer bytes) {
    static Content of(String type, byte[] bytes) {
      return new Content(type, ByteBuffer.wrap(bytes));
    }
  }

  /** Builds the request from a step's rendered fields, or throws {@link BadValueException}. */
  static Request of(String method, ObjectNode config, String idempotencyKey) {
    Url url = Url.parse(config.path("url").asText()).withQuery(encode(config.path("query")));
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, JsonNode> header : config.path("headers").properties()) {
      if (!header.getValue().isNull()) {
        String value = HeaderText.toWire(header.getKey(), text(header.getValue()));
        headers.merge(header.getKey(), value, (first, second) -> first + ", " + second);
      }
    }
    // Framing that disagreed with the body would corrupt the next call on a pooled connection.
    headers.remove(HttpHeaders.CONTENT_LENGTH);
    headers.remove(HttpHeaders.TRANSFER_ENCODING);
    if (url.authorization() != null) {
      headers.putIfAbsent(HttpHeaders.AUTHORIZATION, url.authorization());
    }
    return new Request(
        method,
        url,
        headers,
        HeaderText.toWire(IDEMPOTENCY_KEY, idempotencyKey),
        contentOf(config, headers.get(HttpHeaders.CONTENT_TYPE)),
        config.has("sign") ? SignatureScheme.STANDARD.key(config.path("sign").asText()) : null);
  }

  /** The request that follows a redirect, with the method that a browser would use. */
  Request redirected(int status, Url next) {
    Map<String, String> kept = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    SecretKeySpec keptKey = null;
    if (url.sameOrigin(next)) {
      kept.putAll(headers);
      keptKey = signingKey;
    }
    boolean becomesGet =
        status == 303 ? !method.equals("HEAD") : status < 303 && method.equals("POST");
    if (becomesGet) {
      kept.remove(HttpHeaders.CONTENT_TYPE);
      return new Request("GET", next, kept, idempotencyKey, null, keptKey);
    }
    return new Request(method, next, kept, idempotencyKey, content, keptKey);
  }

  /** A new message each time, as one that was cancelled cannot be sent again. */
  HttpUriRequestBase toMessage() {
    var message = new HttpUriRequestBase(method, URI.create("/"));
    message.setScheme(url.scheme());
    message.setAuthority(new URIAuthority(url.host(), url.port()));
    message.setPath(url.target());
    message.setHeader(HttpHeaders.USER_AGENT, "Fermata");
    message.setHeader(HttpHeaders.ACCEPT, "*/*");
    message.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip, deflate");
    message.setHeader(IDEMPOTENCY_KEY, idempotencyKey);
    if (content != null) {
      message.setHeader(HttpHeaders.CONTENT_TYPE, content.type());
      message.setEntity(new ByteArrayEntity(content.bytes().array(), null));
    }
    headers.forEach(message::setHeader);
    if (signingKey != null) {
      byte[] body = content == null ? new byte[0] : content.bytes().array();
      SignatureScheme.sign(signingKey, webhookId(), body, Instant.now())
          .forEach(message::setHeader);
    }
    return message;
  }

  /** A dot separates the id from the timestamp in what is signed, so the id must hold none. */
  private String webhookId() {
    String key = headers.getOrDefault(IDEMPOTENCY_KEY, idempotencyKey);
    return headers.getOrDefault(SignatureScheme.ID, key).trim().replace(".", "%2E");
  }

  /** How a message names the request: "POST to example.com". */
  @Override
  public String toString() {
    return method + " to " + url;
  }

  private static @Nullable Content contentOf(ObjectNode config, @Nullable String type) {
    if (config.has("form")) {
      return Content.of(
          Objects.requireNonNullElse(type, MediaType.FORM),
          encode(config.path("form")).getBytes(UTF_8));
    }
    JsonNode body = config.get("body");
    if (body == null) {
      return null;
    }
    if (!body.isTextual()) {
      return Content.of(Objects.requireNonNullElse(type, "application/json"), Json.bytes(body));
    }
    Charset charset = Objects.requireNonNullElse(MediaType.parse(type).charset(), UTF_8);
    if (!charset.canEncode() || !charset.newEncoder().canEncode(body.asText())) {
      throw new BadValueException("the body has characters that " + charset + " cannot hold");
    }
    return Content.of(
        Objects.requireNonNullElse(type, "text/plain; charset=UTF-8"),
        body.asText().getBytes(charset));
  }

  private static String encode(JsonNode parameters) {
    var pairs = new StringJoiner("&");
    for (Map.Entry<String, JsonNode> parameter : parameters.properties()) {
      JsonNode given = parameter.getValue();
      for (JsonNode value : given.isArray() ? given : List.of(given)) {
        if (!value.isNull()) {
          pairs.add(
              PercentCodec.encode(parameter.getKey(), UTF_8)
                  + "="
                  + PercentCodec.encode(text(value), UTF_8));
        }
      }
    }
    return pairs.toString();
  }

  private static String text(JsonNode value) {
    return value.isTextual() ? value.asText() : Json.write(value);
  }
}
