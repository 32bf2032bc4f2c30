package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.text.Words;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The console within a build tool's output: a line for each scenario, and the failures by cause at the end. */
public final class BuildConsole implements Console {
  private static final int MOST_EXPLAINED = 10;
  private static final int MOST_NAMED = 5;

  private final Consumer<String> out;
  private final Map<Status, Long> counts = new TreeMap<>();
  private final Map<String, Scenario> failures = new LinkedHashMap<>();
  private long start = Long.MAX_VALUE;
  private int doubts;

  public BuildConsole(PrintStream out) {
    this.out = text -> {
      out.println(text);
      out.flush();
    };
  }

  public BuildConsole(PrintWriter out) {
    this.out = text -> {
      out.println(text);
      out.flush();
    };
  }

  @Override
  public void ended(Scenario scenario, List<Mishap> mishaps, Mask mask) {
    if (scenario.status() != Status.SKIPPED && failures.remove(scenario.id()) != null) {
      counts.computeIfPresent(Status.FAILED, (status, count) -> count == 1 ? null : count - 1);
      counts.merge(Status.RETRIED, 1L, Long::sum);
    }
    if (scenario.status().isFailure()) {
      failures.put(scenario.id(), scenario);
    }
    counts.merge(scenario.status(), 1L, Long::sum);
    start = Math.min(start, scenario.start());
    print(String.format(
        "%-7s %s (%s)",
        Totals.verdict(scenario.status()),
        scenario.title().replace('\n', ' '),
        Totals.time(scenario.millis())));
    DoubtText.lines(scenario).forEach(line -> print(line.indent(2).stripTrailing()));
    doubts += scenario.doubts().size();
  }

  @Override
  public void remark(String sentence) {
    print(sentence);
  }

  @Override
  public void runEnded(@Nullable Path report) {
    List<Causes.Group> groups = Causes.group(List.copyOf(failures.values()), false);
    StringBuilder text = new StringBuilder("\n");
    groups.stream().limit(MOST_EXPLAINED).forEach(group -> explain(group.scenarios(), text));
    if (groups.size() > MOST_EXPLAINED) {
      text.append("The report has ")
          .append(Words.count(groups.size() - MOST_EXPLAINED, "more cause"))
          .append(".\n\n");
    }
    text.append(DoubtText.total(doubts).indent(0));
    text.append(Totals.ofCounts(counts)).append(" in ").append(Totals.time((double)
        Math.max(0, System.currentTimeMillis() - start)));
    print(text + (report == null ? "\nThe report could not be written." : "\nReport: " + report));
  }

  private static void explain(List<Scenario> scenarios, StringBuilder text) {
    scenarios.stream()
        .limit(MOST_NAMED)
        .forEach(scenario -> text.append("FAILED  ")
            .append(scenario.title())
            .append(place(scenario))
            .append('\n'));
    if (scenarios.size() > MOST_NAMED) {
      text.append("        and ").append(scenarios.size() - MOST_NAMED).append(" more\n");
    }
    Scenario first = scenarios.get(0);
    Failure failure = first.failure();
    if (failure != null) {
      Integer position = failure.step();
      if (position != null && first.steps().get(position).keyword() != null) {
        text.append(first.steps().get(position).title().indent(2));
      }
      text.append(failure.message().indent(2));
    }
    text.append('\n');
  }

  static String place(Scenario scenario) {
    Failure failure = scenario.failure();
    Source source =
        failure != null && failure.source() != null ? failure.source() : scenario.source();
    return source == null ? "" : " (" + source + ")";
  }

  private void print(String text) {
    out.accept(Words.forTerminal(text));
  }
}
