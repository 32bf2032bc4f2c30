package io.github.opa4j.internal.session;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.internal.page.Entry;
import io.github.opa4j.internal.page.JournalStore;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.app.MissingLibraries;
import io.github.opa4j.support.doubts.BackendDoubts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The doubts that belong to no step: those of the backend, and errors that no check has expected. */
public final class TestDoubts {
  private static final Pattern VIEW_FILE =
      Pattern.compile("\\.(view|fragment)\\.(xml|js|json|html)\\b");

  /** Browsers report this as an exception, although no script has thrown. */
  private static final String HARMLESS = "ResizeObserver loop";

  private final Doubts doubts;
  private final JournalStore journal;
  private final BooleanSupplier showsEmptyList;
  private final List<Supplier<List<Problem>>> sources = new ArrayList<>();

  TestDoubts(Doubts doubts, JournalStore journal, BooleanSupplier showsEmptyList) {
    this.doubts = doubts;
    this.journal = journal;
    this.showsEmptyList = showsEmptyList;
  }

  public void watch(Supplier<List<Problem>> source) {
    sources.add(source);
  }

  /** A view may have failed for want of a library, while the rest of the app is shown. */
  void afterLoad(Supplier<MissingLibraries> page) {
    if (journal.unclaimed(Kind.EXCEPTION).stream().anyMatch(Entry::isFailedModule)) {
      MissingLibraries missing = page.get();
      if (!missing.what().isEmpty()) {
        String text =
            missing.what().replaceFirst("\\.?$", ". ") + missing.cure().replace('\n', ' ');
        doubts.raiseAboutTest(Problem.of("missingLibraries", Map.of("text", text)), Voice.JAVA);
      }
    }
  }

  /** Raises those that are certain after a step that has passed. */
  void afterStep(boolean wasCheck) {
    for (Problem doubt : fromSources()) {
      // A failed read matters once a check may have taken its empty list for the data.
      boolean certain = isOfBackend(doubt, "FAILED_READ")
          ? wasCheck && showsEmptyList.getAsBoolean()
          : !isOfBackend(doubt, "UNMET_RULE");
      if (certain) {
        doubts.raiseAboutTest(doubt, Voice.JAVA);
      }
    }
  }

  /** Until the test ends, a request may still come, and a check may still expect an error. */
  void atEnd(Voice voice) {
    Stream.concat(
            unexpectedErrors(),
            fromSources().stream().filter(doubt -> !isOfBackend(doubt, "FAILED_READ")))
        .forEach(doubt -> doubts.raiseAboutTest(doubt, voice));
  }

  private List<Problem> fromSources() {
    return sources.stream().flatMap(source -> source.get().stream()).toList();
  }

  private static boolean isOfBackend(Problem doubt, String kind) {
    return doubt.kind().equals(BackendDoubts.KIND)
        && doubt.details().get("kind").is(kind);
  }

  private Stream<Problem> unexpectedErrors() {
    Map<String, Problem> byText = new LinkedHashMap<>();
    for (Entry entry : journal.unclaimed(Kind.EXCEPTION)) {
      if (!entry.text().contains(HARMLESS) && !journal.hasClaimedTheSame(entry)) {
        byText.putIfAbsent(
            entry.gist(),
            Problem.of(
                "unexpectedException", Map.of("text", entry.text(), "source", entry.detail())));
      }
    }
    // An app that catches the error leaves only the request.
    Set<Integer> actionsThatThrew = journal.entries().stream()
        .filter(entry -> entry.kind() == Kind.EXCEPTION)
        .map(Entry::action)
        .collect(Collectors.toSet());
    Stream<Problem> views = journal.unclaimed(Kind.FAILED_REQUEST).stream()
        .filter(entry -> !actionsThatThrew.contains(entry.action()))
        .filter(entry -> VIEW_FILE.matcher(entry.text()).find())
        .map(entry -> Problem.of(
            "unexpectedViewFailure", Map.of("text", entry.text() + " (" + entry.detail() + ")")));
    return Stream.concat(byText.values().stream(), views);
  }
}
