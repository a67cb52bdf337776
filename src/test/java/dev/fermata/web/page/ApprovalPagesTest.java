package dev.fermata.web.page;

import static dev.fermata.notice.Views.CONTRACT;
import static dev.fermata.notice.Views.PURCHASE;
import static dev.fermata.notice.Views.answered;
import static dev.fermata.notice.Views.twoOfThree;
import static dev.fermata.notice.Views.view;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.approval.Approval;
import dev.fermata.approval.ApprovalView.Stage;
import dev.fermata.notice.Views;
import dev.fermata.value.Json;
import dev.fermata.web.page.ApprovalPages.Visit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApprovalPagesTest {
  private static final String APPROVE =
      "{\"decision\": \"approve\", \"form\": {\"costCentre\": \"R&D\"}}";

  @Test
  void formSaysWhatIsAskedByWhenAndWhoHasAnswered() {
    assertThat(words(ApprovalPages.form(view(answered(twoOfThree(PURCHASE), 1, APPROVE)))))
        .contains(
            "Purchase: 12 laptops",
            "Amount 14,400 EUR",
            "Thursday 4 March 2027 at 10:30 Berlin time (UTC+1)",
            "about 3 days left",
            "2 of the 3 approvers",
            "lead@example.com Approved finance@example.com (you) Waiting ops@example.com Waiting");
  }

  @Test
  void crowdOfApproversIsNotListedInFull() {
    var names = IntStream.range(0, 100).mapToObj(n -> "\"n" + n + "@example.com\"").toList();

    assertThat(words(ApprovalPages.form(view(Views.asking(PURCHASE, 1, names.toString())))))
        .contains("n7@", "and 92 more")
        .doesNotContain("n8@");
  }

  @Test
  void refusedDateAndMistakeOfNoFieldAreStillShown() {
    String page =
        ApprovalPages.form(
            view(twoOfThree(CONTRACT)),
            Json.read("{\"form\": {\"start\": \"1 April\"}}"),
            Map.of("form.start", "Enter a date.", "decision", "Choose.", "colour", "Not asked."));

    assertThat(page).containsPattern("<input type=\"text\"[^>]* value=\"1 April\"");
    assertThat(words(page))
        .contains("Start : Enter a date.", "Your answer : Choose.", "colour : Not asked.");
  }

  @Test
  void closedLinkNoLongerShowsTheDetails() {
    for (Stage stage : List.of(Stage.EXPIRED, Stage.CANCELLED)) {
      assertThat(ApprovalPages.outcome(view(twoOfThree(PURCHASE), stage), Visit.LOOKED))
          .contains("12 laptops")
          .doesNotContain("14,400", "lead@");
    }
  }

  @Test
  void usersTextStaysText() {
    String text = "\"></textarea></title><script>x</script>";
    ObjectNode sent = Json.object().put("decision", "reject").put("comment", text);
    sent.putObject("form").put("a", text).put("b", text);
    String approvers =
        Json.write(Json.array().add("a@example.com").add(Json.object().put("name", text)));
    Approval approval = Views.asking(Views.filledWith(text, 1), 1, approvers);

    assertThat(
            List.of(
                ApprovalPages.form(view(approval), sent, Map.of("form.a", text, text, text)),
                ApprovalPages.outcome(view(answered(approval, 0, Json.write(sent))), Visit.COUNTED),
                ApprovalPages.outcome(view(answered(approval, 1, Json.write(sent))), Visit.LOOKED)))
        .allSatisfy(
            page ->
                assertThat(page)
                    .contains("&lt;script&gt;")
                    .doesNotContain("<script", "value=\"\"></t"));
  }

  private static String words(String page) {
    return page.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }
}
