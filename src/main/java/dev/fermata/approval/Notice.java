package dev.fermata.approval;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A message that is owed to one approver.
 *
 * @param approver their position
 * @param message for {@link Kind#RETIRE}, what the messenger gave back when it posted that message
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Notice(Kind kind, int waitpoint, int approver, @Nullable JsonNode message) {
  /** What the message is for. */
  public enum Kind {
    ASK,
    /** Asks someone who joins because the others have not settled it. */
    ESCALATE,
    REMIND,
    /**
     * Takes the buttons off a Slack message: the matter is closed, or a reminder has replaced it.
     */
    RETIRE
  }
}
