package dev.fermata.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.Callbacks;
import dev.fermata.execution.store.WaitpointRow;
import dev.fermata.interpreter.Waitpoint;
import dev.fermata.value.Json;
import dev.fermata.web.body.Parameters;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HEAD;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A callback link, at both of its addresses. Mail scanners and chat previews fetch links, so HEAD
 * never resumes, and GET only where the link was made without {@code confirm}.
 */
@Path("api/{address:webhooks/callback|v1/flow-runs/[^/]+/waitpoints}/{token}")
@Public
@Singleton
public class LinkResource {
  private static final Set<String> CREDENTIALS =
      Set.of("authorization", "proxy-authorization", "cookie");

  @Inject private Callbacks callbacks;
  @Inject private Bodies bodies;

  @HEAD
  public Response head(@Context ContainerRequestContext request) {
    return visit(request, link -> false);
  }

  @GET
  public Response get(@Context ContainerRequestContext request) {
    return visit(request, link -> !link.confirm());
  }

  @POST
  public Response post(@Context ContainerRequestContext request) {
    return visit(request, link -> true);
  }

  @PUT
  public Response put(@Context ContainerRequestContext request) {
    return post(request);
  }

  @PATCH
  public Response patch(@Context ContainerRequestContext request) {
    return post(request);
  }

  @DELETE
  public Response delete(@Context ContainerRequestContext request) {
    return post(request);
  }

  @OPTIONS
  public Response options() {
    return Response.noContent()
        .allow("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
        .build();
  }

  private Response visit(
      ContainerRequestContext request, Predicate<WaitpointRow.Sighting> resumes) {
    var answers = new LinkAnswers(request);
    try {
      var path = request.getUriInfo().getPathParameters();
      String token = path.getFirst("token");
      WaitpointRow.Sighting link = callbacks.look(token);
      if (link == null || !isAddressOf(link, path.getFirst("address"))) {
        return answers.unknown();
      }
      if (link.status() != Waitpoint.Status.PENDING) {
        return answers.closed(link, !resumes.test(link));
      }
      ObjectNode query = Parameters.parse(request.getUriInfo().getRequestUri().getRawQuery());
      if (!resumes.test(link)) {
        return answers.confirm(link, query);
      }
      Callbacks.Answer answer = callbacks.answer(token, link, payload(request, query));
      return answer.resumed() ? answers.resumed(link, query) : answers.closed(answer.link(), false);
    } catch (RuntimeException e) {
      return answers.trouble(ProblemDetail.of(e));
    }
  }

  private static boolean isAddressOf(WaitpointRow.Sighting link, String address) {
    return address.startsWith("webhooks")
        || address.equalsIgnoreCase("v1/flow-runs/" + link.executionId() + "/waitpoints");
  }

  private ObjectNode payload(ContainerRequestContext request, ObjectNode query) {
    ObjectNode payload = Json.object();
    ObjectNode data = payload.putObject("callbackData");
    JsonNode body = bodies.any(request);
    if (body instanceof ObjectNode fields) {
      data.setAll(fields);
    } else if (body != null) {
      data.set("_body", body);
    }
    data.set("_query", query);
    ObjectNode headers = payload.putObject("headers");
    request
        .getHeaders()
        .forEach(
            (name, values) ->
                headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
    headers.remove(CREDENTIALS);
    return payload;
  }
}
