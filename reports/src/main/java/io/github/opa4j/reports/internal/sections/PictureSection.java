package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.SessionListener;
import java.util.Optional;
import java.util.Set;

/** The pictures that were compared or written. */
public final class PictureSection implements ReportSection {
  @Override
  public String name() {
    return "pictures";
  }

  @Override
  public String title() {
    return "Pictures";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("pictures.js");
  }

  @Override
  public Set<String> constants() {
    return Set.of("outcome");
  }

  @Override
  public SessionListener follow(Rows rows) {
    return new EvidenceRows("picture", rows);
  }
}
