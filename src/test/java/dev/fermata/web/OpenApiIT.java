package dev.fermata.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.fermata.harness.Http;
import dev.fermata.harness.ServerTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OpenApiIT extends ServerTest {
  private final String url = api.baseUri() + "/openapi";

  @Test
  void documentIsServedWholeWithThePublicUrlAndWithoutAKey() throws IOException {
    ObjectNode expected = ApiDescription.DOCUMENT.deepCopy();
    expected.putArray("servers").addObject().put("url", api.baseUri());

    Http.Answer answer = Http.get(url).send();

    assertThat(answer.status()).isEqualTo(200);
    assertThat(new YAMLMapper().readTree(answer.body())).isEqualTo(expected);
  }

  @Test
  void jsonIsGivenToWhoeverAsksForIt() throws IOException {
    var yaml = new YAMLMapper().readTree(Http.get(url).send().body());

    assertThat(Http.get(url + "?format=JSON").send().json()).isEqualTo(yaml);
    assertThat(Http.get(url).header("Accept", "application/json").send().json()).isEqualTo(yaml);
  }
}
