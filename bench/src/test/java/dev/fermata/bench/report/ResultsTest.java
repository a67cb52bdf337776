package dev.fermata.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fermata.bench.engine.EngineName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @Test
  void laterRunReplacesOnlyItsOwnWorkloadAndEngine(@TempDir Path folder) throws IOException {
    Results.merge(folder, result("round-trip", EngineName.FERMATA, 1.0));
    Results.merge(folder, result("round-trip", EngineName.DBOS, 10.0));
    Results.merge(folder, result("timers", EngineName.FERMATA, 7.0));
    Results.merge(folder, result("round-trip", EngineName.FERMATA, 90.0, 20.0, 30.0));

    Results results = Results.read(folder);
    assertThat(results.of("round-trip").against(EngineName.DBOS, "rate")).isEqualTo(3);
    assertThat(results.of("timers").median("rate")).isEqualTo(7);
  }

  @Test
  void targetIsMetOrMissedOnlyWhenBothSidesWereMeasured() {
    var results =
        new Results(
            List.of(
                result("timers", EngineName.FERMATA, 20.0),
                result("timers", EngineName.DBOS, 10.0)));
    assertThat(Target.atLeast("", results.against(EngineName.DBOS, "rate"), 2).cells())
        .endsWith("met");
    assertThat(Target.over("", results.against(EngineName.DBOS, "rate"), 2).cells())
        .endsWith("**missed**");
    assertThat(Target.atLeast("", results.against(EngineName.FLOWABLE, "rate"), 2).cells())
        .endsWith("not measured");
  }

  private static Result result(String workload, EngineName engine, Double... rates) {
    return new Result(
        workload,
        engine,
        "",
        "",
        "",
        "",
        1,
        List.of(new Figure("rate", List.of(rates))),
        List.of(),
        null);
  }
}
