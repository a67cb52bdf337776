package dev.fermata.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fermata.execution.store.WaitpointRow;
import dev.fermata.value.Json;
import dev.fermata.value.Timestamps;
import dev.fermata.web.page.Pages;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;

/** What a link's caller is told: JSON for a program, and a page in plain words for a browser. */
final class LinkAnswers {
  private final boolean browser;
  private final boolean wantsJson;

  LinkAnswers(ContainerRequestContext request) {
    String accept = Objects.toString(request.getHeaderString(HttpHeaders.ACCEPT), "");
    String agent = Objects.toString(request.getHeaderString(HttpHeaders.USER_AGENT), "");
    // Java's own HTTP connection asks for HTML unless it is told otherwise.
    browser = accept.contains("text/html") && !agent.startsWith("Java");
    wantsJson = !browser && accept.contains("json");
  }

  Response confirm(WaitpointRow.Sighting link, ObjectNode query) {
    return page(200, Pages.confirm(link.title(), query, link.since()));
  }

  Response resumed(WaitpointRow.Sighting link, ObjectNode query) {
    return browser
        ? page(200, Pages.accepted(link.title(), query))
        : Answers.ok(Json.object().put("resumed", true));
  }

  /** Whoever is only {@code looking} would have got a page before, and so gets one now. */
  Response closed(WaitpointRow.Sighting link, boolean looking) {
    boolean asPage = browser || (looking && !wantsJson);
    return switch (link.status()) {
      case COMPLETED ->
          asPage
              ? page(200, Pages.alreadyAnswered(link.title(), link.since()))
              : Answers.ok(Json.object().put("resumed", false).put("duplicate", true));
      case EXPIRED ->
          asPage
              ? page(410, Pages.expired(link.title(), link.since()))
              : problem(
                  410, "link_expired", "this link expired at " + Timestamps.format(link.since()));
      case CANCELLED ->
          asPage
              ? page(410, Pages.cancelled(link.title()))
              : problem(
                  410,
                  "link_cancelled",
                  "this link was cancelled, as nothing waits for it any more");
      case PENDING -> throw new IllegalStateException("a pending link is not closed");
    };
  }

  Response unknown() {
    return browser
        ? page(404, Pages.unknown())
        : problem(404, "link_not_found", "there is no link with this token");
  }

  Response trouble(ProblemDetail problem) {
    return browser
        ? problem
            .withAdvice(
                Answers.html(problem.status(), Pages.trouble(problem.status(), problem.detail())))
            .build()
        : problem.toResponse().build();
  }

  private static Response page(int status, String html) {
    return Answers.html(status, html).build();
  }

  private static Response problem(int status, String code, String detail) {
    return new ProblemDetail(status, code, detail, List.of()).toResponse().build();
  }
}
