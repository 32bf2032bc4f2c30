package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.spi.SessionListener;
import io.github.opa4j.support.text.Words;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What tests and modules have logged or attached. */
public final class AttachmentSection implements ReportSection {
  private static final int LONGEST_TEXT = 100_000;

  @Override
  public String name() {
    return Scenario.ATTACHMENTS;
  }

  @Override
  public String title() {
    return "Attachments";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("attachments.js");
  }

  @Override
  public Set<String> constants() {
    return Set.of("mediaType");
  }

  @Override
  public SessionListener follow(Rows rows) {
    return new SessionListener() {
      @Override
      public void artifactAdded(Artifact artifact) {
        add(artifact, rows);
      }
    };
  }

  public static void add(Artifact artifact, Rows rows) {
    boolean text = artifact.mediaType().matches("text/.*|.*[/+](json|xml)\\b.*");
    Object content = text
        ? Words.cut(new String(artifact.content(), StandardCharsets.UTF_8), LONGEST_TEXT)
        : artifact.content();
    rows.add(
        Instant.now(),
        Map.of(
            "name",
            artifact.name(),
            "mediaType",
            artifact.mediaType(),
            text ? "text" : "dataFile",
            content));
  }
}
