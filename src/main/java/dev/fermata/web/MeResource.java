package dev.fermata.web;

import static dev.fermata.web.Authentication.caller;

import dev.fermata.value.Json;
import dev.fermata.workspace.Caller;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;

/** Tells callers whose key they hold, and what it may do. */
@Path("api/v1/me")
@Singleton
public class MeResource {
  @GET
  public Response get(@Context ContainerRequestContext request) {
    Arguments.ofQuery(request).refuseOthers();
    Caller caller = caller(request);
    return Answers.ok(
        Json.object()
            .put("workspace", caller.workspace())
            .put("name", caller.name())
            .put("role", caller.role().label()));
  }
}
