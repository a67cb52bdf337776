package dev.fermata.launcher;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What Payara's output says about a start. It logs "successfully deployed" and "ready" even when
 * the WAR fails to load; only the list of applications in its closing summary tells.
 */
record PayaraLog(String text) {
  private static final Pattern BOOTED = Pattern.compile("Payara Micro .* ready in ");
  private static final Pattern REFUSAL = Pattern.compile("Cannot start: (.+)\\R");
  private static final Pattern DEPLOYED = Pattern.compile("\"Deployed\": \\[\\s*\\{");
  private static final Pattern CAUSE =
      Pattern.compile("(?m)^(?:Caused by: )?([\\w.$]+(?:Exception|Error)\\b.*)");
  private static final Pattern SEVERE = Pattern.compile(" SEVERE +(.+)");

  boolean hasBooted() {
    return BOOTED.matcher(text).find();
  }

  /** Why the WAR is not going to run: in its own words if it gave any, else the root cause. */
  Optional<String> failure() {
    Optional<String> refusal = REFUSAL.matcher(text).results().findFirst().map(m -> m.group(1));
    if (refusal.isPresent() || !hasBooted() || DEPLOYED.matcher(text).find()) {
      return refusal;
    }
    return last(CAUSE).or(() -> last(SEVERE)).or(() -> Optional.of("the WAR was not deployed"));
  }

  private Optional<String> last(Pattern pattern) {
    return pattern.matcher(text).results().map(m -> m.group(1)).reduce((earlier, later) -> later);
  }
}
