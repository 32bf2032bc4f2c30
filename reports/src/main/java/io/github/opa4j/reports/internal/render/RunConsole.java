package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The console of a run that has the terminal to itself, and so explains each failure at once. */
public final class RunConsole implements Console {
  private final PrintWriter out;
  private final UnaryOperator<String> advice;
  private final Predicate<Throwable> toldElsewhere;
  private final long start = System.nanoTime();
  private final List<String> failed = new ArrayList<>();
  private InOrder turns = new InOrder(List.of());
  private int passed;
  private int skipped;
  private int doubts;
  private @Nullable Path report;

  public RunConsole(
      PrintWriter out, UnaryOperator<String> advice, Predicate<Throwable> toldElsewhere) {
    this.out = out;
    this.advice = advice;
    this.toldElsewhere = toldElsewhere;
  }

  @Override
  public void ended(Scenario scenario, List<Mishap> mishaps, Mask mask) {
    if (isShuttingDown() || mishaps.stream().map(Mishap::error).anyMatch(toldElsewhere)) {
      return;
    }
    String place = Objects.toString(scenario.source(), scenario.name());
    turns.add(place, () -> show(scenario, place, mishaps, mask));
  }

  /** Prints the scenarios at these places in this order, whichever ends first. */
  public void keepOrder(List<String> places) {
    turns = new InOrder(places);
  }

  private void show(Scenario scenario, String place, List<Mishap> mishaps, Mask mask) {
    switch (scenario.status()) {
      case PASSED -> passed++;
      case SKIPPED -> skipped++;
      default -> failed.add(place);
    }
    print(Totals.verdict(scenario.status()) + "  " + scenario.nameWithoutLine() + "  (" + place
        + ", " + Words.duration(Duration.ofMillis(Math.round(scenario.millis()))) + ")");
    mishaps.forEach(mishap -> print(mask.text(explanation(mishap))));
    DoubtText.lines(scenario).forEach(line -> print(line.indent(2)));
    doubts += scenario.doubts().size();
  }

  private String explanation(Mishap mishap) {
    Step step = mishap.step();
    String where = step == null
        ? "Around the scenario"
        : (step.source() == null ? "" : step.source() + ": ") + step.title();
    return where.indent(2) + messageOf(mishap.error()).indent(4);
  }

  private String messageOf(Throwable error) {
    if (error instanceof UndefinedStep undefined) {
      String told = advice.apply(undefined.step);
      return told.isEmpty() ? "There is no such step." : told;
    }
    boolean speaksForItself = error instanceof AssertionError
        || error instanceof IllegalArgumentException
        || error instanceof IllegalStateException;
    String message = speaksForItself ? error.getMessage() : null;
    return message != null ? message : error.toString();
  }

  /** After Ctrl-C the browsers are gone, and what fails for that says nothing about the app. */
  private static boolean isShuttingDown() {
    try {
      // Removes nothing, but is refused during a shutdown.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  @Override
  public void remark(String sentence) {
    turns.flush();
    print(sentence);
  }

  @Override
  public void runEnded(@Nullable Path written) {
    turns.flush();
    report = written;
  }

  /** Prints the totals, and returns whether no scenario failed. */
  public boolean summarise() {
    if (isShuttingDown()) {
      return false;
    }
    out.println();
    if (!failed.isEmpty()) {
      print("Failed: " + String.join(" ", failed));
    }
    print(DoubtText.total(doubts));
    print(Words.count(passed + failed.size() + skipped, "scenario") + ": " + passed + " passed, "
        + failed.size() + " failed" + (skipped > 0 ? ", " + skipped + " skipped" : "") + " ("
        + Words.duration(Duration.ofNanos(System.nanoTime() - start)) + ")");
    print(report == null ? "" : "Report: " + report);
    return failed.isEmpty();
  }

  private void print(String text) {
    Words.forTerminal(text).lines().forEach(out::println);
    out.flush();
  }
}
