package io.github.opa4j.features.internal.watch;

import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.features.internal.live.TypedStep;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which scenarios a save calls for. A scenario is known by what it says, since its line moves. */
final class Agenda {
  private final Set<String> leftOut;
  private final Set<String> due;
  private final Set<String> failed = new HashSet<>();
  private Set<String> known;
  private Set<String> lastEdited = Set.of();

  /** Takes all scenarios of the files, and those that the call names. The others join when they are edited. */
  Agenda(List<Pickle> all, List<Pickle> named) {
    known = wordingsOf(all);
    due = wordingsOf(named);
    leftOut = wordingsOf(all);
    leftOut.removeAll(due);
  }

  /** Notes a save. A feature in which no scenario has changed is run as a whole. */
  void saved(List<Pickle> all, Set<Path> features, boolean app) {
    List<Pickle> edited =
        all.stream().filter(each -> !known.contains(wordingOf(each))).toList();
    Set<Path> withEdits = edited.stream().map(Agenda::fileOf).collect(Collectors.toSet());
    all.stream()
        .filter(
            each -> app || (features.contains(fileOf(each)) && !withEdits.contains(fileOf(each))))
        .map(Agenda::wordingOf)
        .filter(each -> !leftOut.contains(each))
        .forEach(due::add);
    if (!edited.isEmpty()) {
      lastEdited = wordingsOf(edited);
      leftOut.removeAll(lastEdited);
      due.addAll(lastEdited);
    }
    known = wordingsOf(all);
  }

  /** Returns those to run: first what has been edited last, and then what has failed. */
  List<Pickle> dueAmong(List<Pickle> all) {
    return all.stream()
        .filter(each -> due.contains(wordingOf(each)))
        .sorted(Comparator.comparing((Pickle each) -> !lastEdited.contains(wordingOf(each)))
            .thenComparing(each -> !failed.contains(wordingOf(each))))
        .toList();
  }

  void ran(Pickle scenario, boolean passed) {
    due.remove(wordingOf(scenario));
    failed.remove(wordingOf(scenario));
    if (!passed) {
      failed.add(wordingOf(scenario));
    }
  }

  List<Pickle> failingAmong(List<Pickle> all) {
    return all.stream().filter(each -> failed.contains(wordingOf(each))).toList();
  }

  private static Path fileOf(Pickle scenario) {
    return Path.of(scenario.getUri());
  }

  private static Set<String> wordingsOf(List<Pickle> scenarios) {
    return scenarios.stream().map(Agenda::wordingOf).collect(Collectors.toCollection(HashSet::new));
  }

  private static String wordingOf(Pickle scenario) {
    return scenario.getUri() + "\n" + scenario.getTags() + scenario.getName() + "\n"
        + scenario.getSteps().stream().map(TypedStep::of).toList();
  }
}
