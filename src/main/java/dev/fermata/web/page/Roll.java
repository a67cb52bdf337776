package dev.fermata.web.page;

import dev.fermata.approval.Approval;
import dev.fermata.approval.ApprovalView;
import dev.fermata.approval.Decision;
import dev.fermata.approval.Response;
import java.util.ArrayList;
import java.util.List;

/**
 * Who has answered, and then who has not.
 *
 * @param unlisted how many more have not
 */
public record Roll(List<Line> lines, int unlisted) {
  private static final int MOST_SILENT = 8;

  /** One person, with what they said and the stylesheet's class for it. */
  public record Line(String name, boolean you, String status, String tone) {}

  public static Roll of(ApprovalView view) {
    Approval approval = view.approval();
    var lines = new ArrayList<Line>();
    for (Response response : approval.responses()) {
      boolean approved = response.answer().decision() == Decision.APPROVED;
      lines.add(
          new Line(
              approval.shownName(response) + (response.override() ? " (operator)" : ""),
              response.equals(view.ownResponse()),
              approved ? "Approved" : "Rejected",
              approved ? "good" : "bad"));
    }
    String status = view.stage() == ApprovalView.Stage.OPEN ? "Waiting" : "No answer";
    List<Integer> silent = approval.silent();
    for (int position : silent.subList(0, Math.min(silent.size(), MOST_SILENT))) {
      String name = approval.approvers().get(position).contact().shownName();
      lines.add(new Line(name, position == view.position(), status, "closed"));
    }
    return new Roll(List.copyOf(lines), Math.max(0, silent.size() - MOST_SILENT));
  }
}
