package dev.fermata.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.approval.ApprovalView;
import dev.fermata.approval.Decision;
import dev.fermata.approval.InvalidAnswerException;
import dev.fermata.value.Json;
import dev.fermata.web.page.ApprovalPages;
import dev.fermata.web.page.ApprovalPages.Visit;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;

/** What an approver is told: as on a callback link, JSON for a program and a page for a person. */
final class ApprovalAnswers {
  private final LinkAnswers link;

  ApprovalAnswers(ContainerRequestContext request) {
    link = new LinkAnswers(request);
  }

  Response form(ApprovalView view) {
    return Answers.html(200, ApprovalPages.form(view)).build();
  }

  Response mistaken(ApprovalView view, JsonNode sent, InvalidAnswerException invalid) {
    return link.wantsPage(false)
        ? Answers.html(422, ApprovalPages.form(view, sent, invalid.mistakes())).build()
        : trouble(invalid);
  }

  Response outcome(ApprovalView view, Visit visit) {
    boolean expired = view.stage() == ApprovalView.Stage.EXPIRED;
    boolean gone =
        visit != Visit.COUNTED && (expired || view.stage() == ApprovalView.Stage.CANCELLED);
    if (link.wantsPage(visit == Visit.LOOKED)) {
      return Answers.html(gone ? 410 : 200, ApprovalPages.outcome(view, visit)).build();
    } else if (gone) {
      return expired
          ? LinkAnswers.expired(requireNonNull(view.closedAt()))
          : LinkAnswers.cancelled();
    }
    ObjectNode body = Json.object().put("resumed", visit == Visit.COUNTED);
    if (visit != Visit.COUNTED) {
      body.put("duplicate", true);
    }
    Decision decision = view.approval().decision();
    return Answers.ok(body.put("decision", decision == null ? null : decision.label()));
  }

  Response unknown() {
    return link.unknown();
  }

  Response trouble(RuntimeException thrown) {
    return link.trouble(ProblemDetail.of(thrown));
  }
}
