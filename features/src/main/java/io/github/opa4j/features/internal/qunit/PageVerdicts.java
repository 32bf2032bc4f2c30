package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.JournalEntry;
import io.github.opa4j.PlainPage;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.spi.Explanation;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the tests of the report from what a page's visits have found. Thread-safe. */
final class PageVerdicts {
  private static final String WHOLE_PAGE = "the page itself";
  private static final String FOCUSED =
      "QUnit.only is left in this page, so its other tests do not run";
  private static final String STUMBLED =
      "It failed with short polls, without animations or apart from"
          + " earlier modules. It then passed in order and at its own pace, which is the verdict.";

  final PagePlan plan;
  private final boolean strict;
  private final Set<String> thrown = new LinkedHashSet<>();
  private final Set<Entry> stumbled = new HashSet<>();
  private final Instant start = Instant.now();
  private @Nullable String breakage;
  private PageErrors errors = PageErrors.NONE;
  private Optional<byte[]> screenshot = Optional.empty();
  private boolean explained;

  PageVerdicts(PagePlan plan, boolean strict) {
    this.plan = plan;
    this.strict = strict;
  }

  synchronized void noteThrown(String text) {
    thrown.add(text);
  }

  synchronized void noteStumble(Entry test) {
    stumbled.add(test);
  }

  synchronized void noteFilteredOut(int tests) {
    explained |= tests > 0;
  }

  synchronized void noteSuite(int pages) {
    explained = true;
    breakage = pages == 0 && plan.isOwn() ? "the suite lists no page" : null;
  }

  /** The page's lack of tests is no fault that is left to report. */
  synchronized void noteExplained() {
    explained = true;
  }

  synchronized void noteDone(Supplier<PageErrors> lastErrors, PlainPage page) {
    if (breakage == null && (!thrown.isEmpty() || isEmpty())) {
      errors = lastErrors.get();
      screenshot = page.screenshot();
    }
  }

  synchronized void noteBroken(String cause, PageErrors lastErrors, Optional<byte[]> picture) {
    breakage = cause;
    errors = lastErrors;
    screenshot = picture;
  }

  private boolean isEmpty() {
    return !explained && !plan.hasTests();
  }

  synchronized FinishedTest of(
      Entry test, Value result, Optional<byte[]> picture, Supplier<List<Explanation.Fact>> advice) {
    StepFailure failure =
        TestResults.isFailure(result) ? TestResults.failureOf(result, advice.get()) : null;
    FinishedTest.Builder told = about(test)
        .during(TestResults.time(result.get("start")), TestResults.time(result.get("end")))
        .steps(TestResults.steps(result, failure));
    addErrors(told, result.get("errors").asList());
    if (!strict && plan.takeFocus()) {
      told.doubt("only", FOCUSED);
    }
    if (failure != null) {
      return told.failed(failure, picture.orElse(null));
    }
    if (result.get("skipped").asBoolean() || result.get("todo").asBoolean()) {
      return told.skipped(result.get("todo").asBoolean() ? "todo: it still fails" : "QUnit.skip");
    }
    return stumbled.contains(test) ? told.remark("Ran twice", STUMBLED).passed() : told.passed();
  }

  FinishedTest brokenOff(
      Entry test, Instant since, String cause, PageErrors lastErrors, Optional<byte[]> picture) {
    FinishedTest.Builder told = about(test).during(since, Instant.now());
    addErrors(told, lastErrors.all());
    List<Explanation.Fact> facts = new ArrayList<>(lastErrors.advice());
    facts.addAll(TestResults.pageErrors(lastErrors.all()));
    return told.failed(
        TestResults.failure("The test did not end: " + cause, facts), picture.orElse(null));
  }

  FinishedTest notRun(Entry test, String cause) {
    return about(test).skipped("Not run, since " + cause);
  }

  /** Returns the failure of the page as a whole, if it has one. Ask when its plan is over. */
  synchronized Optional<FinishedTest> ofPage() {
    List<String> causes = new ArrayList<>();
    // Every shard loads the page, and one of them reports what that alone shows.
    if (plan.isOwn() || breakage != null) {
      thrown.forEach(text -> causes.add("it throws outside a test: " + text));
      Optional.ofNullable(breakage).ifPresent(causes::add);
      if (causes.isEmpty() && isEmpty()) {
        causes.add("it runs no test");
      }
      if (strict && plan.takeFocus()) {
        causes.add(FOCUSED);
      }
    }
    if (causes.isEmpty()) {
      return Optional.empty();
    }
    List<Explanation.Fact> facts = new ArrayList<>();
    causes.stream().skip(1).forEach(cause -> facts.add(new Explanation.Fact("Also", cause)));
    facts.addAll(errors.advice());
    facts.addAll(TestResults.pageErrors(errors.all().stream()
        .filter(error -> !thrown.contains(error.get("text").asString()))
        .toList()));
    String name = plan.page.name();
    FinishedTest.Builder told = FinishedTest.named(
            "qunit:" + plan.page.identity(), name, WHOLE_PAGE)
        .during(start, Instant.now());
    addErrors(told, errors.all());
    return Optional.of(told.failed(
        TestResults.failure(name + ": " + causes.get(0), facts), screenshot.orElse(null)));
  }

  private FinishedTest.Builder about(Entry test) {
    return FinishedTest.named(
        String.join("|", "qunit:" + plan.page.identity(), test.key(), test.module(), test.name()),
        plan.page.name() + (test.module().isBlank() ? "" : " > " + test.module()),
        test.name().isBlank() ? "(no name)" : test.name().stripTrailing());
  }

  private static void addErrors(FinishedTest.Builder told, List<Value> errors) {
    errors.forEach(error -> told.pageEvent(
        TestResults.time(error.get("time")),
        JournalEntry.Kind.valueOf(error.get("kind").asString()),
        error.get("text").asString()));
  }
}
