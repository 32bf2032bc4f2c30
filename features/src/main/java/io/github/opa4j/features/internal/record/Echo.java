package io.github.opa4j.features.internal.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Prints the steps as they come. Typing waits for the next step, since it changes with each key. */
final class Echo {
  private final Consumer<String> console;
  private final List<String> printed = new ArrayList<>();

  Echo(Consumer<String> console) {
    this.console = console;
  }

  void update(List<Step> steps) {
    boolean mayChange = steps.size() > printed.size()
        && steps.get(steps.size() - 1).text().matches("I (enter|type|search|fill) .*");
    flush(steps.subList(0, steps.size() - (mayChange ? 1 : 0)));
  }

  /** A step that has been printed, and then removed or changed, is printed again with a minus. */
  void flush(List<Step> steps) {
    List<String> now = steps.stream().map(Step::toString).toList();
    int same = 0;
    while (same < Math.min(now.size(), printed.size()) && now.get(same).equals(printed.get(same))) {
      same++;
    }
    List<String> gone = printed.subList(same, printed.size());
    List<String> added = new ArrayList<>(now.subList(same, now.size()));
    for (String step : gone) {
      if (!added.remove(step)) {
        console.accept("- " + step.lines().findFirst().orElse(""));
      }
    }
    added.forEach(step -> console.accept(step.indent(2).stripTrailing()));
    printed.clear();
    printed.addAll(now);
  }
}
