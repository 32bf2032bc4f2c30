package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.Evidence;
import io.github.opa4j.spi.SessionListener;
import java.time.Instant;

/** Makes a row of each piece of evidence of one kind. */
record EvidenceRows(String kind, Rows rows) implements SessionListener {
  @Override
  public void evidenceAdded(Evidence evidence) {
    if (evidence.kind().equals(kind)) {
      rows.add(Instant.now(), evidence.members());
    }
  }
}
