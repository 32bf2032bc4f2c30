package io.github.opa4j.reports.internal.run;

import io.github.opa4j.JournalEntry;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Operation;
import io.github.opa4j.reports.internal.page.PageCapture;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is known of a running scenario. Its recorder guards it. */
final class Recording {
  /** A polling app makes no end of them, and the last ones matter most. */
  private static final int MOST_OPERATIONS = 500;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Attached(String name, String mediaType, Instant time, byte[] content) {}

  final Instant start = Instant.now();
  final List<Recorded> steps = new ArrayList<>();
  final List<JournalEntry> journal = new ArrayList<>();
  final List<Attached> attachments = new ArrayList<>();
  final Deque<Exchange> traffic = new ArrayDeque<>();
  final Set<CoverageItem> coverage = new LinkedHashSet<>();
  final Set<String> secrets = new HashSet<>();
  Heading heading;
  boolean filmStrip;

  /** The page when a test failed outside any step. */
  @Nullable
  PageCapture lastPage;

  /** An OData operation, which is put into words only when it is known how many are needed. */
  interface Exchange {
    Operation describe(Instant origin, boolean inFull);
  }

  Recording(Heading heading) {
    this.heading = heading;
  }

  void add(Exchange exchange) {
    traffic.add(exchange);
    if (traffic.size() > MOST_OPERATIONS) {
      traffic.remove();
    }
  }

  /** Returns milliseconds, to a tenth. */
  static double millis(Duration duration) {
    return Math.round(duration.toNanos() / 1e5) / 10.0;
  }
}
