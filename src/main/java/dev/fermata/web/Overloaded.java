package dev.fermata.web;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.ext.Provider;
import java.util.List;

/**
 * Answers a request that {@link LoadShedding} has turned away: with a problem, or a page for a
 * person.
 */
@Provider
@PreMatching
public class Overloaded implements ContainerRequestFilter {
  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getProperty(LoadShedding.REFUSED) != null) {
      var problem =
          new ProblemDetail(
              503,
              "overloaded",
              "the server has more requests than it can take; try again shortly",
              List.of());
      request.abortWith(new LinkAnswers(request).trouble(problem));
    }
  }
}
