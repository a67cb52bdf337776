package dev.fermata.web;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;

/** Mounts the resources at the WAR's root. */
@ApplicationPath("/")
public class FermataApplication extends Application {
  @Override
  public Map<String, Object> getProperties() {
    return Map.of(
        "jersey.config.jsonFeature",
        "none",
        "jersey.config.disableAutoDiscovery",
        true,
        "jersey.config.server.wadl.disableWadl",
        true,
        "jersey.config.beanValidation.disable.server",
        true,
        // A workflow's redirect goes out as written; Jersey would refuse some that browsers take.
        "jersey.config.server.headers.location.relative.resolution.disabled",
        true,
        // Otherwise the container answers some errors with its own HTML page.
        "jersey.config.server.response.setStatusOverSendError",
        true);
  }
}
