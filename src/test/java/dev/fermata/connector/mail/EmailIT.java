package dev.fermata.connector.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Mailbox;
import dev.fermata.harness.ServerTest;
import dev.fermata.value.Json;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmailIT extends ServerTest {
  private final Flows flows = new Flows(api);
  private final String ann = Mailbox.newAddress("ann");

  @Test
  void triggersTextStaysTextInTheMail() {
    Execution execution =
        flows
            .save(
                """
                steps:
                  - name: greet
                    type: gmail.send
                    to: {name: "{{ trigger.name }}", email: "{{ trigger.email }}"}
                    subject: Grüße, {{ trigger.name }}
                    text: Hello {{ trigger.name }}
                    html: <p>Hello {{ trigger.name }}</p>
                """)
            .start(input(ann, "<b>山田</b>"));
    execution.await("completed");

    Mailbox.Mail mail = Mailbox.awaitMail(ann);
    assertThat(mail.subject()).isEqualTo("Grüße, <b>山田</b>");
    assertThat(mail.text()).isEqualTo("Hello <b>山田</b>");
    assertThat(mail.html()).isEqualTo("<p>Hello &lt;b&gt;山田&lt;/b&gt;</p>");
    assertThat(mail.header("From")).isEqualTo("Fermata <fermata@example.com>");
    assertThat(execution.step("greet").at("/output/messageId").asText())
        .isEqualTo(mail.header("Message-ID"));
  }

  @Test
  void retryCoversADeferralButNotAnUnknownRecipient() {
    Flows.Flow flow =
        flows.save(
            """
            steps:
              - name: greet
                type: task
                handler: sendEmail
                config: {to: ["{{ trigger.email }}"], subject: Hello, text: Welcome.}
                retry: {maxAttempts: 2, delay: 1h}
            """);
    String gone = Mailbox.newAddress("gone");
    Mailbox.refuse(gone, 550);
    Mailbox.refuse(ann, 451);

    JsonNode error = flow.start(input(gone, "Gone")).awaitError();
    assertThat(error.get("code").asText()).isEqualTo("smtp_error");
    assertThat(error.at("/details/reply").asText()).isEqualTo("550 5.1.1 No such user");

    Execution deferred = flow.start(input(ann, "Ann"));
    deferred.await("suspended");
    Mailbox.accept(ann);
    moveClock(Duration.ofHours(2));
    deferred.await("completed");
    assertThat(Mailbox.mails(ann)).hasSize(1);
  }

  @Test
  void mistakesAreRefusedWhenTheWorkflowIsSaved() {
    String name = Flows.uniqueName();
    Response refused =
        api.put(
            "/api/v1/workflows/" + name,
            """
            {"name": "%s", "steps": [
              {"name": "a", "type": "email.send", "cc": "ann", "headers": {"Bcc": "x"}}]}
            """
                .formatted(name));

    assertThat(refused.statusCode()).isBetween(400, 422);
    assertThat(refused.asString())
        .contains("steps[0].to", "steps[0].subject", "steps[0].cc", "steps[0].headers")
        .contains("needs a body", "is not an email address");
  }

  @Test
  void workspacesSecretOverridesTheSettingAndItsCertificateIsChecked(@TempDir Path folder)
      throws Exception {
    Flows.Flow flow =
        flows.save(
            """
            steps:
              - {name: greet, type: email.send, to: "{{ trigger.email }}", subject: Hi, text: Hi}
            """);
    String secret = "/api/v1/secrets/SMTP_URL";
    try (var own = new ScriptedSmtp()) {
      String host = "localhost:" + own.port();
      Flows.json(api.put(secret, "{\"value\": \"smtp://" + host + "\"}"), 201);
      flow.start(input(ann, "Ann")).await("completed");
      assertThat(own.inClear).contains("RCPT TO:<" + ann + ">");

      own.keys = ScriptedSmtp.selfSigned(folder);
      Flows.json(api.put(secret, "{\"value\": \"smtp://ann:hunter2@" + host + "\"}"), 200);
      JsonNode error = flow.start(input(ann, "Ann")).awaitError();
      assertThat(error.toString()).contains("TLS certificate").doesNotContain("hunter2");
      assertThat(own.logins).isEmpty();
    } finally {
      api.delete(secret);
    }
    assertThat(Mailbox.mails(ann)).isEmpty();
  }

  private static String input(String email, String name) {
    return Json.write(Json.object().put("email", email).put("name", name));
  }
}
