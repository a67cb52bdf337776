package dev.fermata.workspace;

import dev.fermata.value.RefusedException;

/**
 * Who makes a request.
 *
 * @param name how history records them
 */
public record Caller(String workspace, String name, Role role) {
  /** Whoever can read a link can use it, so a role that may only read must not. */
  public boolean seesTokens() {
    return role.includes(Role.OPERATOR);
  }

  /**
   * Refuses a caller whose role is too low.
   *
   * @param action the subject of "needs the role", such as "overriding an approval"
   */
  public void require(Role least, String action) {
    if (!role.includes(least)) {
      throw RefusedException.Kind.FORBIDDEN.because(
          "forbidden",
          "%s needs the role %s, and this key has the role %s"
              .formatted(action, least.label(), role.label()));
    }
  }
}
