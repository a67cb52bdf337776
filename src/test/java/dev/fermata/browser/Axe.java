package dev.fermata.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Deque's accessibility checker. It is run from outside the page, so the page's policy stays on.
 */
final class Axe {
  private static final String SOURCE = load();

  private Axe() {}

  /** Each of at least this impact, as "rule (impact): the elements". */
  static List<String> violations(Page page, String leastImpact) {
    page.evaluate("() => {" + SOURCE + "\n}");
    Object found =
        page.evaluate(
            """
            async least => {
              const impacts = ['minor', 'moderate', 'serious', 'critical'];
              const options = {resultTypes: ['violations'], rules: {'target-size': {enabled: true}}};
              return (await axe.run(options)).violations
                .filter(one => impacts.indexOf(one.impact) >= impacts.indexOf(least))
                .map(one => `${one.id} (${one.impact}): ${one.nodes.map(node => node.html)}`);
            }
            """,
            leastImpact);
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  private static String load() {
    try (InputStream in = Axe.class.getResourceAsStream("/axe.min.js")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
