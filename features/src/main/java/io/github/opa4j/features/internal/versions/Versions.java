package io.github.opa4j.features.internal.versions;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.tests.LibraryVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Refuses versions of Cucumber and JUnit that cannot work, and says what to change. */
public final class Versions {
  private static final String CORE = "cucumber-core";
  private static final List<String> PARTS =
      List.of(CORE, "cucumber-java", "cucumber-junit-platform-engine", "cucumber-picocontainer");
  private static final LibraryVersion OLDEST = new LibraryVersion(7, 21);

  private record Need(LibraryVersion fromCucumber, LibraryVersion junit) {}

  /** The JUnit that Cucumber's own engine needs, newest first. */
  private static final List<Need> NEEDS = List.of(
      new Need(new LibraryVersion(7, 30), new LibraryVersion(5, 14)),
      new Need(new LibraryVersion(7, 24), new LibraryVersion(5, 13)));

  private Versions() {}

  /** Takes no version of JUnit from a runner that does without its Platform. */
  public static void require(Optional<LibraryVersion> junit) {
    Map<String, LibraryVersion> parts = new TreeMap<>();
    PARTS.forEach(part -> versionOf(part).ifPresent(version -> parts.put(part, version)));
    fault(parts, junit).ifPresent(fault -> {
      throw new SetupException(fault);
    });
  }

  static Optional<String> fault(Map<String, LibraryVersion> parts, Optional<LibraryVersion> junit) {
    if (parts.values().stream().map(LibraryVersion::major).distinct().count() > 1) {
      return Optional.of(parts.entrySet().stream()
          .map(part -> part.getKey() + " " + part.getValue())
          .collect(Collectors.joining(
              ", ",
              "This project mixes versions of Cucumber: ",
              ". Import io.cucumber:cucumber-bom, which gives them all one version.")));
    }
    LibraryVersion cucumber = parts.get(CORE);
    if (cucumber != null && cucumber.isBefore(OLDEST)) {
      return Optional.of("opa4j needs Cucumber " + OLDEST + " or newer, but this project has "
          + cucumber + ". Import a newer io.cucumber:cucumber-bom.");
    }
    return junit.flatMap(version -> version
        .faultAsJUnit()
        .or(() -> Optional.ofNullable(parts.get("cucumber-junit-platform-engine"))
            .flatMap(engine -> faultOfPair(engine, version))));
  }

  private static Optional<String> faultOfPair(LibraryVersion cucumber, LibraryVersion junit) {
    return NEEDS.stream()
        .filter(need -> !cucumber.isBefore(need.fromCucumber()) && junit.isBefore(need.junit()))
        .findFirst()
        .map(need -> "Cucumber " + cucumber + " needs JUnit " + need.junit()
            + " or newer, but this project has " + junit
            + ". Import a newer org.junit:junit-bom (under Spring Boot, set junit-jupiter.version),"
            + " or keep this JUnit and import io.cucumber:cucumber-bom 7.23.0.");
  }

  private static Optional<LibraryVersion> versionOf(String part) {
    try (InputStream in = Versions.class.getResourceAsStream(
        "/META-INF/maven/io.cucumber/" + part + "/pom.properties")) {
      Properties properties = new Properties();
      if (in != null) {
        properties.load(in);
      }
      return LibraryVersion.of(properties.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
