package dev.fermata.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.Callbacks;
import dev.fermata.execution.store.SeenLink;
import dev.fermata.interpreter.CallbackData;
import dev.fermata.interpreter.Waitpoint;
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
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.function.Predicate;

/**
 * A callback link, at all of its addresses. Mail scanners and chat previews fetch links, so HEAD
 * never resumes, and GET only where the link was made without {@code confirm}.
 */
@Path(
    "api/{address:webhooks/callback|v1/flow-runs/[^/]+/waitpoints}/{token:[^/]+}{sync:(?:/sync)?}")
@Public
@Singleton
public class LinkResource {
  @Inject private Callbacks callbacks;
  @Inject private Bodies bodies;
  @Inject private Replies replies;

  @HEAD
  public void head(@Context ContainerRequestContext request, @Suspended AsyncResponse response) {
    serve(request, response, link -> false);
  }

  @GET
  public void get(@Context ContainerRequestContext request, @Suspended AsyncResponse response) {
    serve(request, response, link -> !link.confirm());
  }

  @POST
  public void post(@Context ContainerRequestContext request, @Suspended AsyncResponse response) {
    serve(request, response, link -> true);
  }

  @PUT
  public void put(@Context ContainerRequestContext request, @Suspended AsyncResponse response) {
    post(request, response);
  }

  @PATCH
  public void patch(@Context ContainerRequestContext request, @Suspended AsyncResponse response) {
    post(request, response);
  }

  @DELETE
  public void delete(@Context ContainerRequestContext request, @Suspended AsyncResponse response) {
    post(request, response);
  }

  @OPTIONS
  public Response options() {
    return Response.noContent()
        .allow("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
        .build();
  }

  private void serve(
      ContainerRequestContext request, AsyncResponse response, Predicate<SeenLink> resumes) {
    var answers = new LinkAnswers(request);
    try {
      var path = request.getUriInfo().getPathParameters();
      String token = path.getFirst("token");
      SeenLink link = callbacks.look(token);
      if (link == null || !isAddressOf(link, path.getFirst("address"))) {
        response.resume(answers.unknown());
      } else if (link.status() != Waitpoint.Status.PENDING) {
        response.resume(answers.notResumed(link, !resumes.test(link)));
      } else if (!resumes.test(link)) {
        response.resume(answers.confirm(link));
      } else {
        ObjectNode payload =
            CallbackData.payload(
                bodies.any(request), Incoming.query(request), Incoming.headers(request));
        answer(
            callbacks.answer(token, link, payload, !path.getFirst("sync").isEmpty()),
            answers,
            response);
      }
    } catch (RuntimeException e) {
      response.resume(answers.trouble(ProblemDetail.of(e)));
    }
  }

  private void answer(Callbacks.Answer answer, LinkAnswers answers, AsyncResponse response) {
    if (answer.reply() != null) {
      replies.await(answer.reply(), response);
    } else {
      response.resume(
          answer.resumed()
              ? answers.resumed(answer.link())
              : answers.notResumed(answer.link(), false));
    }
  }

  private static boolean isAddressOf(SeenLink link, String address) {
    return address.startsWith("webhooks")
        || address.equalsIgnoreCase("v1/flow-runs/" + link.executionId() + "/waitpoints");
  }
}
