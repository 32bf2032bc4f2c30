package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.reports.internal.sections.Sections;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is known of a running scenario. Its recorder guards it. */
final class Recording {
  record Row(Instant time, Rows.Later content) {}

  final List<Recorded> steps = new ArrayList<>();
  final Map<String, Deque<Row>> sections = new LinkedHashMap<>();
  final Set<CoverageItem> coverage = new LinkedHashSet<>();
  final Set<String> secrets = new HashSet<>();

  /** All of a Gherkin scenario's, also those that will be skipped. */
  final List<PlannedStep> plannedSteps = new ArrayList<>();

  Heading heading;

  @Nullable
  String example;

  Instant start = Instant.now();

  /** Known beforehand only of a test that another framework has run. */
  @Nullable
  Instant end;

  boolean filmStrip;

  /** The page when a test failed outside any step. */
  @Nullable
  PageCapture lastPage;

  Recording(Heading heading) {
    this.heading = heading;
  }

  void add(String section, Row row) {
    Deque<Row> rows = sections.computeIfAbsent(section, name -> new ArrayDeque<>());
    rows.add(row);
    if (rows.size()
        > Sections.named(section).map(ReportSection::mostRows).orElse(Integer.MAX_VALUE)) {
      rows.remove();
    }
  }

  /** Returns milliseconds, to a tenth. */
  static double millis(Duration duration) {
    return Math.round(duration.toNanos() / 1e5) / 10.0;
  }
}
