package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.store.Results;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A summary for a CI server's page or a pull request. */
final class Markdown {
  private static final int MOST_CAUSES = 20;
  private static final int MOST_NAMED = 10;
  private static final int LONGEST_MESSAGE = 3000;
  private static final List<Map.Entry<String, String>> KINDS = List.of(
      Map.entry("view", "views"),
      Map.entry("route", "routes"),
      Map.entry("control", "controls"),
      Map.entry("entitySet", "entity sets"));

  private Markdown() {}

  static String of(Results results) {
    StringBuilder text = new StringBuilder("## opa4j: " + Totals.of(results.scenarios()) + " in "
        + Totals.time((double) (results.end() - results.start())) + "\n\n");
    results
        .warnings()
        .forEach(warning -> text.append("> ").append(escape(warning)).append("\n\n"));
    List<Causes.Group> groups = Causes.group(results.scenarios(), true);
    groups.stream().limit(MOST_CAUSES).forEach(group -> add(group, text));
    if (groups.size() > MOST_CAUSES) {
      text.append("The report has ")
          .append(Words.count(groups.size() - MOST_CAUSES, "more cause"))
          .append(".\n\n");
    }
    addDoubts(results.scenarios(), text);
    results.scripts().stream()
        .flatMap(scripts -> scripts.sentences().stream())
        .forEach(sentence -> text.append(escape(sentence)).append("\n\n"));
    List<String> shares = new ArrayList<>();
    for (Map.Entry<String, String> kind : KINDS) {
      List<CoverageItem> items = results.coverage().stream()
          .filter(item -> item.kind().equals(kind.getKey()))
          .toList();
      if (!items.isEmpty()) {
        shares.add(items.stream().filter(CoverageItem::touched).count() + " of " + items.size()
            + " " + kind.getValue());
      }
    }
    return shares.isEmpty()
        ? text.toString()
        : text + "Journey coverage: " + String.join(", ", shares) + ".\n";
  }

  private static void add(Causes.Group group, StringBuilder text) {
    List<Scenario> scenarios = group.scenarios();
    text.append("### ").append(escape(group.cause())).append("\n\n");
    scenarios.stream()
        .limit(MOST_NAMED)
        .forEach(scenario -> text.append("- ")
            .append(escape(scenario.title() + BuildConsole.place(scenario)))
            .append('\n'));
    if (scenarios.size() > MOST_NAMED) {
      text.append("- and ").append(scenarios.size() - MOST_NAMED).append(" more\n");
    }
    Failure failure = scenarios.get(0).failure();
    String message = failure == null ? "" : Words.cut(failure.message(), LONGEST_MESSAGE);
    String fence = "```";
    while (message.contains(fence)) {
      fence += "`";
    }
    text.append('\n')
        .append(fence)
        .append("text\n")
        .append(message)
        .append('\n')
        .append(fence)
        .append("\n\n");
  }

  private static void addDoubts(List<Scenario> scenarios, StringBuilder text) {
    List<String> doubts = scenarios.stream()
        .flatMap(each -> DoubtText.lines(each).stream().map(line -> each.title() + ". " + line))
        .toList();
    if (!doubts.isEmpty()) {
      text.append("### ").append(DoubtText.total(doubts.size())).append("\n\n");
      doubts.stream().limit(MOST_CAUSES).forEach(line -> text.append("- " + escape(line) + "\n"));
      int more = doubts.size() - MOST_CAUSES;
      text.append(more > 0 ? "- and " + more + " more\n\n" : "\n");
    }
  }

  private static String escape(String text) {
    return text.replaceAll("\\s+", " ")
        .replaceAll("[\\\\`*_\\[\\]<>&#|~$!]|^[-+]|(?<=^\\d{1,9})[.)]", "\\\\$0");
  }
}
