package dev.fermata.connector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.value.BadValueException;
import java.net.URI;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlTest {
  private final Url base = Url.parse("https://shop.test/a/b?c=1");

  @ParameterizedTest
  @CsvSource({
    "d,shop.test,/a/d",
    "?e=2,shop.test,/a/b?e=2",
    "/d#top,shop.test,/d",
    "//[::1]:8443,[::1]:8443,/",
    "http://other.test?x,other.test,/?x"
  })
  void locationIsResolvedAgainstTheRequest(String location, String host, String target) {
    assertThat(base.resolve(location)).hasToString(host).extracting(Url::target).isEqualTo(target);
  }

  @Test
  void originIsSchemeHostAndPort() {
    assertThat(base.sameOrigin(Url.parse("https://SHOP.test:443"))).isTrue();
    assertThat(base.sameOrigin(Url.parse("http://shop.test:443"))).isFalse();
    assertThat(base.sameOrigin(Url.parse("https://shop.test:444"))).isFalse();
  }

  @Test
  void anyTextGivesASendableUrlOrAClearError() {
    List<String> pieces =
        List.of(
            "a", ".", "..", "/", ":", "@", "?", "#", "%", "%2", "%ff", "[", "]", "::1", "80", " ",
            "\n", "\\", "$", "é", "\uD800");
    var random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      var text = new StringBuilder(random.nextBoolean() ? "http://" : "");
      random.ints(random.nextInt(8), 0, pieces.size()).forEach(n -> text.append(pieces.get(n)));
      try {
        String target = base.resolve(text.toString()).target();
        assertThat(URI.create("http://h" + target).toASCIIString()).isEqualTo("http://h" + target);
      } catch (BadValueException e) {
        assertThat(e).hasMessageStartingWith("the URL");
      }
    }
  }
}
