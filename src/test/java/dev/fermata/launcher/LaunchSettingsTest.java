package dev.fermata.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchSettingsTest {
  @Test
  void emptyVariablesTakeTheDefaults() {
    LaunchSettings settings = settings(Map.of("FERMATA_PORT", "", "FERMATA_BIND", ""));

    assertThat(settings.bind()).isEqualTo("127.0.0.1");
    assertThat(settings.publicUrl()).isEqualTo("http://localhost:8080");
    assertThat(settings.dataDir()).isEqualTo(Path.of("/checkout/.fermata"));
    assertThat(settings.examples()).isTrue();
    assertThat(settings.javaOptions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "FERMATA_PORT, http",
    "FERMATA_PORT, 0",
    "FERMATA_PORT, 65536",
    "FERMATA_PORT, 99999999999",
    "FERMATA_EXAMPLES, maybe"
  })
  void wrongValueIsNamed(String variable, String value) {
    assertThatThrownBy(() -> settings(Map.of(variable, value)))
        .isInstanceOf(LaunchException.class)
        .hasMessageContainingAll(variable, value);
  }

  @Test
  void ownDatabaseNeedsItsMasterKey() {
    assertThatThrownBy(() -> settings(Map.of("FERMATA_DB_URL", "jdbc:postgresql:fermata")))
        .hasMessageContaining("FERMATA_MASTER_KEY is required");
  }

  @Test
  void serverGetsTheUsersSettingsAndMayCallLoopback() {
    assertThat(settings(Map.of("FERMATA_RETENTION", "1d", "EDITOR", "ed")).serverEnvironment())
        .isEqualTo(
            Map.of("FERMATA_RETENTION", "1d", "FERMATA_EGRESS_ALLOW", "localhost,127.0.0.0/8,::1"));
  }

  @Test
  void emptyEgressListStaysEmpty() {
    assertThat(settings(Map.of("FERMATA_EGRESS_ALLOW", "")).serverEnvironment())
        .containsEntry("FERMATA_EGRESS_ALLOW", "");
  }

  private static LaunchSettings settings(Map<String, String> environment) {
    return new LaunchSettings(environment, Path.of("/checkout"));
  }
}
