package dev.fermata.harness;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;

/** The server's side of {@link Scenarios}: runs one, and answers with its failure if it has one. */
@WebServlet("/scenario")
public class ScenarioServlet extends HttpServlet {
  static final String PASSED = "passed";

  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/plain;charset=UTF-8");
    try {
      Class<?> bean = Class.forName(request.getParameter("bean"));
      bean.getMethod(request.getParameter("name")).invoke(CDI.current().select(bean).get());
      response.getWriter().print(PASSED);
    } catch (ReflectiveOperationException e) {
      Objects.requireNonNullElse(e.getCause(), e).printStackTrace(response.getWriter());
    }
  }
}
