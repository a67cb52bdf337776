package dev.fermata.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests of beans that need the container. A scenario is a public method of a bean, which asserts
 * with AssertJ inside a server of its own; the shared server runs the WAR with nothing added.
 */
public final class Scenarios {
  private Scenarios() {}

  /** Starts the packaged WAR with these classes added. */
  public static OwnServer start(Map<String, String> settings, Class<?>... classes)
      throws IOException, URISyntaxException {
    Path war = Files.createDirectories(Path.of("target", "scenarios")).resolve("fermata.war");
    ShrinkWrap.create(ZipImporter.class, "fermata.war")
        .importFrom(SharedServer.WAR.toFile())
        .as(WebArchive.class)
        .addClass(ScenarioServlet.class)
        .addClasses(classes)
        .addAsLibrary(
            new File(Assertions.class.getProtectionDomain().getCodeSource().getLocation().toURI()))
        .as(ZipExporter.class)
        .exportTo(war.toFile(), true);
    return OwnServer.start(war.toAbsolutePath(), settings);
  }

  /** A test for each scenario of the bean. */
  public static Stream<DynamicTest> of(OwnServer server, Class<?> bean) {
    return Arrays.stream(bean.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(Method::getName)
        .sorted()
        .map(name -> DynamicTest.dynamicTest(name, () -> run(server, bean, name)));
  }

  public static void run(OwnServer server, Class<?> bean, String scenario) {
    Response outcome = server.api.get("/scenario?bean={0}&name={1}", bean.getName(), scenario);
    assertThat(outcome.asString()).as(scenario).isEqualTo(ScenarioServlet.PASSED);
  }
}
