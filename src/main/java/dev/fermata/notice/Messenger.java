package dev.fermata.notice;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.approval.ApprovalView;
import dev.fermata.approval.Notice;
import dev.fermata.connector.mail.EmailStep;
import dev.fermata.connector.slack.SlackApi;
import dev.fermata.spi.CallContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;

/** Sends notices through the connectors that workflows use, with their settings and secrets. */
@Singleton
public class Messenger {
  private final EmailStep email;
  private final SlackApi slack;

  @Inject
  Messenger(EmailStep email, SlackApi slack) {
    this.email = email;
    this.slack = slack;
  }

  /**
   * Makes one attempt.
   *
   * @param url the approver's link
   * @return what identifies the message, which comes back with later notices
   * @throws dev.fermata.spi.StepException if it was not sent
   */
  public JsonNode send(Notice notice, ApprovalView view, String url, CallContext context) {
    if (notice.kind() == Notice.Kind.RETIRE) {
      JsonNode posted = Objects.requireNonNull(notice.message());
      return slack.update(SlackMessages.retire(posted, view), context);
    }
    return switch (view.approver().contact().channel()) {
      case EMAIL -> email.call(ApprovalMail.of(notice.kind(), view, url).config(), context);
      case SLACK -> slack.post(SlackMessages.ask(notice.kind(), view, url), context);
      case NONE ->
          throw new IllegalArgumentException("an approver with no address is owed nothing");
    };
  }
}
