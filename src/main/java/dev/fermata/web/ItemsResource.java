package dev.fermata.web;

import static dev.fermata.web.Authentication.caller;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.platform.Database;
import dev.fermata.value.ItemNames;
import dev.fermata.value.Json;
import dev.fermata.value.Page;
import dev.fermata.value.RefusedException;
import dev.fermata.value.Timestamps;
import dev.fermata.workspace.Globals;
import dev.fermata.workspace.Item;
import dev.fermata.workspace.Secrets;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** A workspace's globals and secrets. A secret's value can be written, and is never shown. */
@Path("api/v1/{kind:globals|secrets}")
@Singleton
public class ItemsResource {
  @Inject private Database database;
  @Inject private Globals globals;
  @Inject private Secrets secrets;
  @Inject private Bodies bodies;

  @GET
  public Response list(@Context ContainerRequestContext request, @PathParam("kind") String kind) {
    Arguments query = Arguments.ofQuery(request);
    String after = query.cursor(text -> ItemNames.isValid(text) ? text : null);
    int limit = query.limit();
    query.refuseOthers();
    String workspace = caller(request).workspace();
    var page =
        database.transaction(
            em ->
                isSecret(kind)
                    ? secrets.list(em, workspace, after, limit)
                    : globals.list(em, workspace, after, limit));
    List<Item> items = page.items();
    return Answers.page(
        new Page(
            items.stream().map(ItemsResource::toJson).toList(),
            page.more() ? items.get(items.size() - 1).name() : null));
  }

  @GET
  @Path("{name}")
  public Response get(
      @Context ContainerRequestContext request,
      @PathParam("kind") String kind,
      @PathParam("name") String name) {
    String workspace = caller(request).workspace();
    return Answers.ok(database.transaction(em -> find(em, workspace, kind, name)));
  }

  @PUT
  @Path("{name}")
  public Response put(
      @Context ContainerRequestContext request,
      @PathParam("kind") String kind,
      @PathParam("name") String name) {
    JsonNode value = isSecret(kind) ? secretValue(request) : value(request);
    String workspace = caller(request).workspace();
    return database.transaction(
        em -> {
          boolean created =
              isSecret(kind)
                  ? secrets.put(em, workspace, name, value.textValue())
                  : globals.put(em, workspace, name, value);
          return Answers.json(created ? 201 : 200, find(em, workspace, kind, name)).build();
        });
  }

  @DELETE
  @Path("{name}")
  public Response delete(
      @Context ContainerRequestContext request,
      @PathParam("kind") String kind,
      @PathParam("name") String name) {
    String workspace = caller(request).workspace();
    if (!database.transaction(
        em ->
            isSecret(kind)
                ? secrets.delete(em, workspace, name)
                : globals.delete(em, workspace, name))) {
      throw notFound(kind, name);
    }
    return Response.noContent().build();
  }

  private JsonNode value(ContainerRequestContext request) {
    Arguments body = bodies.arguments(request);
    JsonNode value = body.node("value");
    if (value.isMissingNode()) {
      throw Arguments.bad("value: is required, as in {\"value\": ...}");
    }
    body.refuseOthers();
    return value;
  }

  private JsonNode secretValue(ContainerRequestContext request) {
    JsonNode value = value(request);
    if (!value.isTextual() || value.textValue().isEmpty()) {
      throw Arguments.bad("value: a secret must be a string that is not empty");
    }
    return value;
  }

  private ObjectNode find(EntityManager em, String workspace, String kind, String name) {
    Item item =
        isSecret(kind) ? secrets.find(em, workspace, name) : globals.find(em, workspace, name);
    if (item == null) {
      throw notFound(kind, name);
    }
    return toJson(item);
  }

  private static ObjectNode toJson(Item item) {
    ObjectNode json = Json.object().put("name", item.name());
    if (item.value() != null) {
      json.set("value", item.value());
    }
    return json.put("updatedAt", Timestamps.format(item.updatedAt()));
  }

  private static RefusedException notFound(String kind, String name) {
    return RefusedException.notFound(isSecret(kind) ? "secret" : "global", name);
  }

  private static boolean isSecret(String kind) {
    return kind.equals("secrets");
  }
}
