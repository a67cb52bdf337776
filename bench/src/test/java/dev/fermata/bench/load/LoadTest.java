package dev.fermata.bench.load;

import static dev.fermata.bench.load.BenchException.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadTest {
  @Test
  void performsEachNumberOnce() throws Exception {
    var numbers = new ConcurrentLinkedQueue<Integer>();
    Load.times(1_000, 8, () -> numbers::add);
    assertThat(numbers.stream().sorted()).isEqualTo(IntStream.range(0, 1_000).boxed().toList());
  }

  @Test
  void oneFailureEndsTheLoad() {
    Load.Client failing =
        number -> {
          require(number != 7, "wrong answer");
          return true;
        };
    assertThatThrownBy(() -> Load.during(Duration.ofHours(1), 4, () -> failing))
        .hasMessage("wrong answer");
  }

  @Test
  void percentilesAreByNearestRank() {
    var samples = new Samples(IntStream.rangeClosed(1, 500).mapToDouble(n -> 501 - n));
    assertThat(List.of(samples.min(), samples.median(), samples.p99(), samples.max()))
        .containsExactly(1.0, 250.5, 495.0, 500.0);
  }

  @Test
  void warmUpGoesOnWhileTheRateRises() {
    assertThat(WarmUp.isSteady(List.of(100.0, 100.0, 100.0))).isFalse();
    assertThat(WarmUp.isSteady(List.of(100.0, 200.0, 300.0, 400.0, 400.0, 400.0))).isFalse();
    assertThat(WarmUp.isSteady(List.of(100.0, 400.0, 390.0, 410.0, 400.0, 405.0, 400.0))).isTrue();
  }
}
