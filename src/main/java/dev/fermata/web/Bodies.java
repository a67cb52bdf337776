package dev.fermata.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.platform.Settings;
import dev.fermata.value.Json;
import dev.fermata.value.Limit;
import dev.fermata.web.body.BodyReader;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.ByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a request's body by its headers, within the server's limits. */
@Singleton
class Bodies {
  private final BodyReader reader;

  @Inject
  Bodies(Settings settings) {
    this.reader = new BodyReader(settings.limits());
  }

  String text(ContainerRequestContext request, Limit limit) {
    return reader.text(request.getEntityStream(), type(request), encoding(request), limit);
  }

  /** An empty body is an empty object. */
  JsonNode json(ContainerRequestContext request) {
    JsonNode body = reader.json(request.getEntityStream(), type(request), encoding(request));
    return body == null ? Json.object() : body;
  }

  Arguments arguments(ContainerRequestContext request) {
    JsonNode body = json(request);
    if (!body.isObject()) {
      throw Arguments.bad("the body must be a JSON object, not " + Json.typeOf(body));
    }
    return new Arguments(body);
  }

  @Nullable JsonNode any(ContainerRequestContext request) {
    return reader.any(request.getEntityStream(), type(request), encoding(request));
  }

  @Nullable JsonNode any(byte[] content, @Nullable String type) {
    return reader.any(new ByteArrayInputStream(content), type, null);
  }

  static @Nullable String encoding(ContainerRequestContext request) {
    return request.getHeaderString(HttpHeaders.CONTENT_ENCODING);
  }

  private static @Nullable String type(ContainerRequestContext request) {
    return LenientHeaders.contentType(request);
  }
}
