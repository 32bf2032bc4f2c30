package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.spi.ReportSection;
import java.util.Optional;

/** The mock backend's OData operations. The backend's own listener adds them. */
public final class TrafficSection implements ReportSection {
  @Override
  public String name() {
    return Scenario.TRAFFIC;
  }

  @Override
  public String title() {
    return "OData";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("traffic.js");
  }

  /** A polling app makes no end of them, and the last ones matter most. */
  @Override
  public int mostRows() {
    return 500;
  }
}
