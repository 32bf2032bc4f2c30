package io.github.opa4j.features.mutants;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the mutants that pass. Most are shown to fail in a run of their original, just before the
 * step that they replace. The others each run as a scenario of their own, under {@code opa.strict}.
 */
final class Hunt {
  static final Duration TIMEOUT = Duration.ofSeconds(10);

  private static final String PATIENT = "    * the next step has its time\n";

  private final Path folder;
  private final List<String> brokenOriginals = new ArrayList<>();
  private int runs;

  Hunt(Path folder) {
    this.folder = folder;
  }

  /** Returns how originals have failed under {@code opa.strict}, which would hide their mutants. */
  List<String> brokenOriginals() {
    return brokenOriginals;
  }

  List<Mutant> survivorsOf(List<Mutant> mutants) throws IOException {
    MutantSteps.MUTANTS.addAll(mutants);
    List<Mutant> survivors = new ArrayList<>();
    for (List<Mutant> ofApp : mutants.stream()
        .collect(groupingBy(each -> each.original().app(), LinkedHashMap::new, Collectors.toList()))
        .values()) {
      survivors.addAll(runAlone(screen(ofApp)));
    }
    return survivors;
  }

  /** Returns those that are left. A mutant that passes ends its run, and the next goes on without it. */
  private List<Mutant> screen(List<Mutant> mutants) throws IOException {
    List<Mutant> untried =
        mutants.stream().filter(each -> !each.needsWholeScenario()).toList();
    for (int before = Integer.MAX_VALUE; !untried.isEmpty() && untried.size() < before; ) {
      before = untried.size();
      Map<Original, List<Mutant>> byOriginal = untried.stream()
          .collect(groupingBy(Mutant::original, LinkedHashMap::new, Collectors.toList()));
      run(
          List.copyOf(byOriginal.keySet()),
          byOriginal.entrySet().stream()
              .map(each -> interleaved(each.getKey(), each.getValue()))
              .toList(),
          false);
      untried =
          untried.stream().filter(each -> !MutantSteps.UNDECIDED.contains(each)).toList();
    }
    return mutants.stream().filter(each -> !MutantSteps.FAILED.contains(each)).toList();
  }

  private static String interleaved(Original original, List<Mutant> mutants) {
    StringBuilder steps = new StringBuilder();
    int last = mutants.stream().mapToInt(Mutant::position).max().orElseThrow();
    for (int position = 0; position <= last; position++) {
      int here = position;
      List<Mutant> due =
          mutants.stream().filter(each -> each.position() == here).toList();
      steps.append(due.isEmpty() ? "" : "    * the page has come to rest\n");
      for (Mutant mutant : due) {
        steps.append(spoiling(mutant)).append("    * mutant " + numberOf(mutant) + " is tried\n");
      }
      steps.append(PATIENT).append(original.lines().get(position).asGherkin());
      steps.append("    * the original has passed\n");
    }
    return steps.toString();
  }

  private List<Mutant> runAlone(List<Mutant> mutants) throws IOException {
    List<Original> controls = mutants.stream().map(Mutant::original).distinct().toList();
    String console = run(
        controls,
        Stream.concat(
                mutants.stream().map(Hunt::whole),
                controls.stream().map(each -> asGherkin(each.lines())))
            .toList(),
        true);
    for (int control = 0; control < controls.size(); control++) {
      if (!passed(console, mutants.size() + control)) {
        String after = console.substring(
            Math.max(0, console.indexOf("FAILED  #" + (mutants.size() + control) + " ")));
        brokenOriginals.add(
            controls.get(control).name() + ": " + after.lines().limit(8).collect(joining("\n")));
      }
    }
    return mutants.stream()
        .filter(each -> passed(console, mutants.indexOf(each)))
        .toList();
  }

  private static String whole(Mutant mutant) {
    List<Line> lines = mutant.original().lines();
    return asGherkin(lines.subList(0, mutant.position()))
        + "    * the page has come to rest\n"
        + spoiling(mutant)
        + "    * steps give up on an idle page\n"
        + mutant.line().asGherkin()
        + asGherkin(lines.subList(mutant.position() + 1, lines.size()));
  }

  private static String asGherkin(List<Line> lines) {
    return lines.stream().map(Line::asGherkin).collect(joining());
  }

  private static String spoiling(Mutant mutant) {
    return mutant.target().isEmpty()
        ? ""
        : "    * " + mutant.target() + " is spoilt for mutant " + numberOf(mutant) + "\n";
  }

  private static int numberOf(Mutant mutant) {
    return MutantSteps.MUTANTS.indexOf(mutant);
  }

  private static boolean passed(String console, int scenario) {
    return console.contains("passed  #" + scenario + " ");
  }

  private String run(List<Original> originals, List<String> scenarios, boolean strict)
      throws IOException {
    if (scenarios.isEmpty()) {
      return "";
    }
    Path place = Files.createDirectories(folder.resolve("run-" + runs++));
    try (Stream<Path> uploads = Files.list(originals.get(0).feature().getParent())) {
      for (Path file : uploads.filter(Files::isRegularFile).toList()) {
        Files.copy(file, place.resolve(file.getFileName()));
      }
    }
    StringBuilder feature = new StringBuilder("Feature: Mutants\n");
    for (int number = 0; number < scenarios.size(); number++) {
      feature.append("  Scenario: #" + number + "\n" + scenarios.get(number));
    }
    Path file = Files.writeString(place.resolve("mutants.feature"), feature);
    Settings settings = Settings.load()
        .with("opa.app", originals.get(0).app())
        .with("opa.reportDir", place.resolve("report").toString())
        .with("opa.timeout", TIMEOUT.toSeconds() + "s")
        // Beside its original a mutant starts on a page at rest, so more time would change nothing.
        .with("opa.idleTimeout", strict ? "1s" : "30ms")
        .with("opa.strict", "" + strict);
    StringWriter console = new StringWriter();
    new FeatureRun(settings, List.of(file.toString()))
        .glue(Hunt.class.getPackageName())
        .workers(Integer.getInteger("mutants.workers", 1))
        .run(new PrintWriter(console));
    Files.writeString(place.resolve("console.txt"), console.toString());
    return console.toString();
  }
}
