package dev.fermata.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.workspace.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteRolesTest {
  @Test
  void everyRouteHasTheRoleThatIsExpected() {
    assertThat(KeyedRoute.all())
        .isNotEmpty()
        .allSatisfy(
            route ->
                assertThat(RouteRoles.least(route.method(), route.path(collection -> "x")))
                    .as("%s", route)
                    .isEqualTo(route.least()));
  }

  @Test
  void everyRouteAboveAViewerDescribesItsRefusal() {
    assertThat(KeyedRoute.all())
        .filteredOn(route -> route.least() != Role.VIEWER)
        .isNotEmpty()
        .allMatch(KeyedRoute::describesRefusal);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, api/v1/workspaces",
    "GET, api/v1/workflows/a/drafts",
    "DELETE, api/v1/executions/a",
    "PUT, api/v1/workflows/validate",
    "POST, api/v1/workflows/a/enable/simulations",
    "POST, api/v1/workflows/;/simulations",
    "POST, api/v1/workflows//simulations",
    "HEAD, api/v1/keys",
    "GET, api/v1/me/../keys"
  })
  void routeThatIsNotKnownToBeOpenNeedsAnAdmin(String method, String path) {
    assertThat(RouteRoles.least(method, path)).isEqualTo(Role.ADMIN);
  }
}
