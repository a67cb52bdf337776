package dev.fermata.notice;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.approval.ApprovalView;
import dev.fermata.approval.Notice;
import dev.fermata.spi.CallContext;

/** Writes and sends the messages of approvals. */
public interface Messenger {
  /**
   * Makes one attempt.
   *
   * @param url the approver's link
   * @return what identifies the message, which comes back with later notices
   * @throws dev.fermata.spi.StepException if it was not sent
   */
  JsonNode send(Notice notice, ApprovalView view, String url, CallContext context);
}
