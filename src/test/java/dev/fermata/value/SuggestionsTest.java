package dev.fermata.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
  private static final List<String> KNOWN = List.of("delay", "duration", "durationMs", "if", "x");

  @ParameterizedTest
  @CsvSource({
    "dealy, delay",
    "DELAY, delay",
    "durtion, duration",
    "duration_ms, durationMs",
    "fi, if"
  })
  void closestNameIsOffered(String given, String meant) {
    assertThat(Suggestions.didYouMean(given, KNOWN)).isEqualTo("; did you mean \"" + meant + "\"?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "y", "banana"})
  void nothingIsOfferedWhenNoNameIsClose(String given) {
    assertThat(Suggestions.didYouMean(given, KNOWN)).isEmpty();
  }
}
