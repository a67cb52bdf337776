package dev.fermata.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import dev.fermata.web.page.Pages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The pages in Chromium, which is handed each one with no server. With {@code -Dscreenshots=DIR} a
 * picture of each is saved there.
 */
class PagesInBrowserIT {
  private static final String URL = "http://localhost/behind/a/proxy/approve/token";
  private static final Map<String, String> PAGES = Gallery.pages();
  private static final Map<String, String> MAILS = Gallery.mails();
  private static Chromium chromium;

  private final List<Request> posts = new ArrayList<>();
  private Page page;

  @BeforeAll
  static void start() {
    chromium = new Chromium();
  }

  @AfterAll
  static void stop() {
    chromium.close();
  }

  @BeforeEach
  void openTab() {
    page = chromium.phone(ColorScheme.LIGHT, true);
  }

  @AfterEach
  void closeTab() {
    page.close();
  }

  static Stream<String> names() {
    return Stream.concat(PAGES.keySet().stream(), MAILS.keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("names")
  void isAccessibleInBothSchemesAndFitsTheNarrowestPhone(String name) {
    boolean mail = MAILS.containsKey(name);
    if (mail) {
      page.setContent(MAILS.get(name));
    } else {
      show(PAGES.get(name));
    }
    var backgrounds = new ArrayList<Object>();
    for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      backgrounds.add(page.evaluate("getComputedStyle(document.body).backgroundColor"));
      screenshot(name + "-" + scheme.name().toLowerCase(Locale.ROOT));

      // A mail has no landmarks, as it is shown inside another program's.
      assertThat(Axe.violations(page, mail ? "serious" : "minor")).as(scheme.name()).isEmpty();
    }
    page.setViewportSize(320, 600);

    assertThat(backgrounds).containsExactly("rgb(244, 243, 239)", "rgb(18, 20, 23)");
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(320);
  }

  @Test
  void checkFindsAFieldWithNoLabelAndTextTooFaintToRead() {
    page.setContent(
        PAGES.get("form").replace("<label for=", "<label data-for=").replace("#59616c", "#cccccc"));

    assertThat(Axe.violations(page, "serious"))
        .anyMatch(violation -> violation.startsWith("label (critical)"))
        .anyMatch(violation -> violation.startsWith("color-contrast (serious)"));
  }

  @Test
  void enterInAFieldSendsNothingAndTheKeyboardReachesTheButtons() {
    show(PAGES.get("form-fields"));
    page.getByLabel("Order number").fill("PO-7");
    for (String label : List.of("Order number", "Monthly limit", "I have read")) {
      page.getByLabel(label).press("Enter");
    }
    page.locator("#comment").focus();
    page.keyboard().press("Tab");
    page.keyboard().press("Tab");
    page.keyboard().press("Enter");
    page.getByText("Thank you").waitFor();

    assertThat(posts).hasSize(1);
    assertThat(posts.get(0).url()).isEqualTo(URL);
    assertThat(posts.get(0).postData()).startsWith("form.order=PO-7&").endsWith("decision=reject");
  }

  @Test
  void summaryOfMistakesHasTheFocusAndLeadsToEachField() {
    show(PAGES.get("form-mistakes"));
    page.locator("[role=alert]:focus").waitFor();
    page.keyboard().press("Tab");
    page.keyboard().press("Enter");

    assertThat(page.locator("input:focus").inputValue()).isEqualTo("1,200");
    assertThat(
            page.locator("#" + page.locator(":focus").getAttribute("aria-describedby")).innerText())
        .startsWith("Enter a number");
  }

  private void show(String html) {
    page.route(
        "**/*",
        route -> {
          boolean post = route.request().method().equals("POST");
          if (post) {
            posts.add(route.request());
          }
          route.fulfill(
              new Route.FulfillOptions()
                  .setContentType("text/html;charset=UTF-8")
                  .setHeaders(Map.of("Content-Security-Policy", Pages.CONTENT_SECURITY_POLICY))
                  .setBody(post ? "Thank you" : html));
        });
    page.navigate(URL);
  }

  private void screenshot(String name) {
    String directory = System.getProperty("screenshots");
    if (directory != null) {
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Path.of(directory, name + ".png")));
    }
  }
}
