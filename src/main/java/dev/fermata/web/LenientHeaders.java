package dev.fermata.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps {@code Accept} and {@code Content-Type} from Jersey, which refuses an odd one with a bare
 * 400. No route is chosen by them, and whoever reads them here takes what senders really write.
 */
@Provider
@PreMatching
public class LenientHeaders implements ContainerRequestFilter {
  private static final String PROPERTY = LenientHeaders.class.getName() + ".";
  private static final List<String> HIDDEN = List.of(HttpHeaders.ACCEPT, HttpHeaders.CONTENT_TYPE);

  @Override
  public void filter(ContainerRequestContext request) {
    for (String name : HIDDEN) {
      List<String> values = request.getHeaders().remove(name);
      if (values != null) {
        request.setProperty(PROPERTY + name, String.join(", ", new LinkedHashSet<>(values)));
      }
    }
  }

  /** Empty if the request has none. */
  static String accept(ContainerRequestContext request) {
    return Objects.toString(request.getProperty(PROPERTY + HttpHeaders.ACCEPT), "");
  }

  static @Nullable String contentType(ContainerRequestContext request) {
    return (String) request.getProperty(PROPERTY + HttpHeaders.CONTENT_TYPE);
  }

  /** Puts them back among a request's other headers, by their names in lower case. */
  static void restore(ContainerRequestContext request, ObjectNode headers) {
    for (String name : HIDDEN) {
      if (request.getProperty(PROPERTY + name) instanceof String value) {
        headers.put(name.toLowerCase(Locale.ROOT), value);
      }
    }
  }
}
