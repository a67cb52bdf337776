package dev.fermata.connector.slack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlackTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          abcdef                    ! 6  ! abcdef
          abcdef                    ! 5  ! abcd…
          a&amp;bcd                 ! 7  ! a&amp;…
          a&amp;bcd                 ! 6  ! a…
          a & b and c               ! 6  ! a & b…
          a🎉bc                     ! 3  ! a…
          hi <@U123456> there       ! 9  ! hi …
          hi <@U123456> there       ! 14 ! hi <@U123456>…
          <https://a.b|long label>  ! 19 ! <https://a.b|long…>
          see <https://a.b|label>   ! 12 ! see …
          1 < 2 and so on           ! 8  ! 1 < 2 a…
          """)
  void cutLeavesNothingHalfOpen(String text, int most, String expected) {
    assertThat(SlackText.cut(text, most)).isEqualTo(expected);
  }

  @Test
  void everyCutIsWithinItsLimitAndWellFormed() {
    String text = "&lt;🎉 <https://a.b/?c&amp;d|e &amp; 🎉 f> &gt;<#C1><!here>&amp;";

    for (int most = 0; most <= text.length(); most++) {
      assertThat(SlackText.cut(text, most))
          .hasSizeLessThanOrEqualTo(most)
          .matches("(&(amp|lt|gt);|<(&amp;|[^<>&\\p{Cs}])+>|[^<>&\\p{Cs}])*");
    }
  }

  @Test
  void limitCountsTheEscapedText() {
    assertThat(SlackText.escape("<a> & &amp;")).isEqualTo("&lt;a&gt; &amp; &amp;amp;");
    assertThat(SlackText.escape("<<<", 11)).isEqualTo("&lt;&lt;…");
  }
}
