package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.JournalEntry;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.SessionHandle;
import io.github.opa4j.spi.SessionListener;
import io.github.opa4j.spi.StepRecord;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The page's toasts, messages and errors. */
public final class JournalSection implements ReportSection {
  @Override
  public String name() {
    return Scenario.JOURNAL;
  }

  @Override
  public String title() {
    return "Messages";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("journal.js");
  }

  @Override
  public Set<String> constants() {
    return Set.of("kind");
  }

  @Override
  public SessionListener follow(Rows rows) {
    return new SessionListener() {
      private final Set<JournalEntry> told = new HashSet<>();
      private Supplier<List<JournalEntry>> journal = List::of;

      @Override
      public void sessionStarted(SessionHandle session) {
        journal = session::journal;
        // These belong to earlier tests.
        told.addAll(journal.get());
      }

      @Override
      public void stepFinished(StepRecord step) {
        catchUp();
      }

      @Override
      public void sessionEnding(boolean testFailed) {
        catchUp();
      }

      private void catchUp() {
        journal.get().stream()
            .filter(told::add)
            .forEach(entry -> rows.add(entry.time(), row(entry)));
      }
    };
  }

  private static Map<String, String> row(JournalEntry entry) {
    return Map.of(
        "kind", entry.kind().name().toLowerCase(Locale.ROOT),
        "text", entry.text(),
        "detail", entry.detail());
  }
}
