package dev.fermata.connector.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fermata.value.BadValueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailSettingsTest extends MailFixture {
  @ParameterizedTest
  @CsvSource({
    "smtp://mail.test, mail.test:25",
    "smtp://ann:hunter2@mail.test/, mail.test:587",
    "SMTPS://ann:hunter2@Mail.Test, mail.test:465",
    "smtp://[::1]:2525, [::1]:2525",
    "smtp://bücher.test, xn--bcher-kva.test:25"
  })
  void portFollowsTheSchemeAndTheLogin(String url, String shown) {
    assertThat(SmtpServer.parse("the setting", url)).hasToString(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ann:hunter2@mail.test",
        "https://ann:hunter2@mail.test",
        "smtp://ann:hunter2",
        "smtp://ann:hunter2@",
        "smtp://hunter2@mail.test",
        "smtp://ann:hunter2@mail.test:0",
        "smtp://ann:hunter2@mail.test:99999",
        "smtp://ann:hunter2@mail.test?tls=off",
        "smtp://ann:hunter2@[1:2]",
        "smtp://ann:hunter2%ab@mail.test",
        "smtp://ann:hunter2%00@mail.test"
      })
  void badUrlIsRefusedAtOnceAndNotQuoted(String url) {
    smtpUrl = url;

    assertThatThrownBy(this::step)
        .isInstanceOf(BadValueException.class)
        .hasMessageStartingWith("FERMATA_SMTP_URL: ")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void badSenderIsRefusedAtOnce() {
    mailFrom = "Acme";

    assertThatThrownBy(this::step).hasMessageStartingWith("FERMATA_MAIL_FROM: ");
  }
}
