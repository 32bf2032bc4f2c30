package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.Doubt;
import io.github.opa4j.spi.SessionListener;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The reasons to think that a scenario tests less than it seems to. */
public final class DoubtSection implements ReportSection {
  @Override
  public String name() {
    return Scenario.DOUBTS;
  }

  @Override
  public String title() {
    return "Doubts";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("doubts.js");
  }

  @Override
  public Set<String> constants() {
    return Set.of("kind");
  }

  @Override
  public SessionListener follow(Rows rows) {
    return new SessionListener() {
      @Override
      public boolean doubtRaised(Doubt doubt) {
        rows.add(
            Instant.now(),
            Map.of("kind", doubt.problem().kind(), "text", doubt.text(), "step", doubt.step()));
        return true;
      }
    };
  }
}
