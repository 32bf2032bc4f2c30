package io.github.opa4j.features.internal.versions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.tests.LibraryVersion;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionsTest {
  @ParameterizedTest
  @CsvSource({
    "7.21.0, 5.8.2",
    "7.23.0, 5.12.2",
    "7.24.0, 5.13.0",
    "7.34.8, 5.14.0",
    "7.21.0, 6.1.3",
    "8.1.0, 5.14.5",
    "9.0.0-RC1, 7.0.0",
    "8.1.0, unknown"
  })
  void acceptsWhatCanWork(String cucumber, String junit) {
    assertThat(fault(cucumber, cucumber, junit)).isEmpty();
  }

  @Test
  void namesTheOldestVersions() {
    assertThat(fault("7.20.1", "7.20.1", "5.11.0"))
        .contains("opa4j needs Cucumber 7.21 or newer, but this project has 7.20."
            + " Import a newer io.cucumber:cucumber-bom.");
    assertThat(fault("7.21.0", "7.21.0", "5.7.2"))
        .contains("opa4j needs JUnit 5.8 or newer, but this project has 5.7."
            + " Import a newer org.junit:junit-bom.");
  }

  @Test
  void namesBothWaysOutOfAPairThatDoesNotFit() {
    assertThat(fault("8.1.0", "8.1.0", "5.12.2"))
        .contains("Cucumber 8.1 needs JUnit 5.14 or newer, but this project has 5.12."
            + " Import a newer org.junit:junit-bom (under Spring Boot, set junit-jupiter.version),"
            + " or keep this JUnit and import io.cucumber:cucumber-bom 7.23.0.");
    assertThat(fault("7.24.0", "7.24.0", "5.12.2").orElseThrow())
        .startsWith("Cucumber 7.24 needs JUnit 5.13 or newer");
  }

  @Test
  void refusesPartsOfTwoMajorVersions() {
    assertThat(fault("7.34.8", "8.1.0", "6.1.3"))
        .contains("This project mixes versions of Cucumber: cucumber-core 7.34,"
            + " cucumber-junit-platform-engine 8.1."
            + " Import io.cucumber:cucumber-bom, which gives them all one version.");
  }

  private static Optional<String> fault(String core, String engine, String junit) {
    return Versions.fault(
        new TreeMap<>(Map.of(
            "cucumber-core", LibraryVersion.of(core).orElseThrow(),
            "cucumber-junit-platform-engine", LibraryVersion.of(engine).orElseThrow())),
        LibraryVersion.of(junit));
  }
}
