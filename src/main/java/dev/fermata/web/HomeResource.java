package dev.fermata.web;

import dev.fermata.platform.Settings;
import dev.fermata.web.page.Pages;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The page at the server's root. */
@Path("/")
@Public
@Singleton
public class HomeResource {
  @Inject private Settings settings;

  @GET
  public Response home() {
    return Answers.html(200, Pages.home(settings.publicUrl())).build();
  }
}
