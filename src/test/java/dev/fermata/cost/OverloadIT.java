package dev.fermata.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.harness.Execution;
import dev.fermata.harness.Flows;
import dev.fermata.harness.Flows.Flow;
import dev.fermata.harness.Http;
import dev.fermata.harness.ServerTest;
import java.sql.Connection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverloadIT extends ServerTest {
  @Test
  void requestsPastTheQueueGetA503WhileHealthStillAnswersAndTheRestAreServedLater()
      throws Exception {
    Flow flow = new Flows(api).save("steps: [{name: hold, type: suspend}]");
    Execution locked = flow.start();
    List<CompletableFuture<Http.Answer>> sent;
    try (Connection holder = database.connect()) {
      holder.setAutoCommit(false);
      holder
          .createStatement()
          .execute("select from execution where id = '%s' for update".formatted(locked.id()));
      Http.Call cancel = Http.post(api.baseUri() + locked.path() + "/cancel").withKey();
      sent = Stream.generate(cancel::sendAsync).limit(580).toList();

      Http.Answer first =
          (Http.Answer) CompletableFuture.anyOf(sent.toArray(CompletableFuture[]::new)).join();

      assertThat(first.status()).isEqualTo(503);
      assertThat(first.json().get("code").asText()).isEqualTo("overloaded");
      assertThat(first.header("Retry-After")).isNotEmpty();
      assertThat(Http.get(api.baseUri() + "/health/live").send().status()).isEqualTo(200);
    }

    assertThat(sent).map(answer -> answer.join().status()).containsOnly(200, 503);
    assertThat(locked.status()).isEqualTo("cancelled");
  }
}
