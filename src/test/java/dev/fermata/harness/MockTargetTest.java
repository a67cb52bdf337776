package dev.fermata.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class MockTargetTest {
  @Test
  void requestsAreRecordedAndAnsweredWhileAnotherWaits() {
    var release = new CountDownLatch(1);
    try (var target = new MockTarget()) {
      target.on(
          "/slow",
          request -> {
            release.await();
            return MockTarget.Reply.json(201, request.body());
          });
      CompletableFuture<String> slow =
          CompletableFuture.supplyAsync(
              () -> RestAssured.given().body("{}").post(target.url("/slow?a=1")).asString());

      assertThat(target.awaitRequests("/slow", 1).get(0).query()).isEqualTo("a=1");
      assertThat(RestAssured.get(target.url("/other")).statusCode()).isEqualTo(404);
      release.countDown();
      assertThat(slow.join()).isEqualTo("{}");
    }
  }
}
