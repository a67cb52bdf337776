package dev.fermata.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;

/** Passes every request through a {@link Turnstile}, and marks those that it turns away. */
@WebFilter(servletNames = "dev.fermata.web.FermataApplication", asyncSupported = true)
public class LoadShedding extends HttpFilter {
  static final String REFUSED = LoadShedding.class.getName();

  private static final long serialVersionUID = 1L;

  /** More would only queue for the database's connections. */
  private static final int AT_ONCE = 32;

  /**
   * Together they leave some of server-config's HTTP threads free to refuse, and to answer for
   * health.
   */
  private static final int MOST_WAITING = 512;

  /** A server that has just started needs seconds for a burst that it later takes in its stride. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(8);

  private final transient Turnstile turnstile = new Turnstile(AT_ONCE, MOST_WAITING, LONGEST_WAIT);

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    boolean admitted = false;
    try {
      admitted = turnstile.enter();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try {
      if (!admitted) {
        request.setAttribute(REFUSED, true);
      }
      chain.doFilter(request, response);
    } finally {
      if (admitted) {
        turnstile.leave();
      }
    }
  }
}
