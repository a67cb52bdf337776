package dev.fermata.web;

import static java.util.Objects.requireNonNull;

import dev.fermata.web.page.ConsolePage;
import jakarta.inject.Singleton;
import jakarta.servlet.ServletContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The console's page and its assets. A request's path picks from a map, and never names a file. */
@Path("/")
@Public
@Singleton
public class ConsoleResource {
  /** An asset's name holds a hash of its content. */
  private static final String FOR_GOOD = "public, max-age=31536000, immutable";

  private record Console(StaticFile page, String policy, Map<String, StaticFile> assets) {}

  private @Nullable Console console;

  @GET
  public Response page(@Context ContainerRequestContext request, @Context ServletContext war) {
    Console built = console(war);
    return built.page().answer(request).header("Content-Security-Policy", built.policy()).build();
  }

  @GET
  @Path("assets/{file}")
  public Response asset(
      @Context ContainerRequestContext request,
      @Context ServletContext war,
      @PathParam("file") String name) {
    StaticFile asset = console(war).assets().get(name);
    if (asset == null) {
      throw new NotFoundException();
    }
    return asset.answer(request).header(HttpHeaders.CACHE_CONTROL, FOR_GOOD).build();
  }

  private synchronized Console console(ServletContext war) {
    if (console == null) {
      byte[] index = requireNonNull(Bundled.files(war, "console").get("index.html"), "index.html");
      ConsolePage page = ConsolePage.of(new String(index, StandardCharsets.UTF_8));
      var assets = new HashMap<String, StaticFile>();
      Bundled.files(war, "console/assets")
          .forEach((name, content) -> assets.put(name, new StaticFile(name, content)));
      console =
          new Console(
              new StaticFile("index.html", page.html().getBytes(StandardCharsets.UTF_8)),
              page.contentSecurityPolicy(),
              assets);
    }
    return console;
  }
}
