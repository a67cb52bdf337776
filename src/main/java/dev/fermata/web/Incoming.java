package dev.fermata.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.interpreter.CallbackData;
import dev.fermata.value.Json;
import dev.fermata.web.body.Parameters;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An outsider's request, as workflows see it. */
final class Incoming {
  private static final Set<String> CREDENTIALS =
      Set.of("authorization", "proxy-authorization", "cookie");

  private Incoming() {}

  static ObjectNode query(ContainerRequestContext request) {
    return Parameters.parse(request.getUriInfo().getRequestUri().getRawQuery());
  }

  static ObjectNode data(@Nullable JsonNode body, ObjectNode query) {
    return CallbackData.of(body, query);
  }

  /** With names in lower case, and without the sender's credentials. */
  static ObjectNode headers(ContainerRequestContext request) {
    ObjectNode headers = Json.object();
    request
        .getHeaders()
        .forEach(
            (name, values) ->
                headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
    LenientHeaders.restore(request, headers);
    return headers.remove(CREDENTIALS);
  }
}
