package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.SessionListener;
import java.util.Optional;

/** What axe-core has found, and what was accepted. */
public final class AccessibilitySection implements ReportSection {
  @Override
  public String name() {
    return "accessibility";
  }

  @Override
  public String title() {
    return "Accessibility";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("accessibility.js");
  }

  @Override
  public SessionListener follow(Rows rows) {
    return new EvidenceRows("accessibility", rows);
  }
}
