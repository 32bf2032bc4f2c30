package io.github.opa4j.features.mutants;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Makes passing scenarios wrong, and requires that they fail. {@code -Dmutants=N} and {@code
 * -Dmutants.seed=S} choose how many and which; {@code benchmarks/mutants/run} tries over a thousand.
 */
@Tag("thorough")
class MutantsIT {
  private static final Path EQUIVALENTS = Path.of("src/test/resources/mutants/equivalent.txt");

  @Test
  void eachMutantFailsOrIsListedAsEquivalent() throws IOException {
    long seed = Long.getLong("mutants.seed", 1);
    // The example apps load quickest.
    String path = System.getProperty("mutants.path", "examples");
    List<Original> originals = originals();
    Collections.shuffle(originals, new Random(seed));
    // Whole scenarios at a time, since the mutants of one share a page.
    List<Mutant> mutants = originals.stream()
        .filter(each -> each.feature().toString().contains(path))
        .flatMap(original -> Mutations.of(original, seed).stream())
        .limit(Integer.getInteger("mutants", 40))
        .toList();
    Hunt hunt =
        new Hunt(Files.createTempDirectory(Files.createDirectories(Path.of("target")), "mutants"));

    List<Mutant> survivors = hunt.survivorsOf(mutants);

    List<String> equivalent = Files.readAllLines(EQUIVALENTS).stream()
        .filter(line -> line.startsWith("  "))
        .map(String::strip)
        .toList();
    System.out.printf(
        "%d mutants of %d scenarios %s: %d failed, %d passed%n",
        mutants.size(),
        mutants.stream().map(Mutant::original).distinct().count(),
        mutants.stream().collect(groupingBy(Mutant::change, TreeMap::new, counting())),
        mutants.size() - survivors.size(),
        survivors.size());
    survivors.forEach(mutant -> System.out.println("  " + mutant));
    assertThat(hunt.brokenOriginals()).isEmpty();
    assertThat(survivors).map(Mutant::toString).isSubsetOf(equivalent);
  }

  private static List<Original> originals() throws IOException {
    List<Original> all = new ArrayList<>();
    all.addAll(Original.below("src/test/resources/walkthrough", "../examples/walkthrough"));
    all.addAll(Original.below(
        "src/test/resources/showcase/passing", "src/test/resources/showcase/webapp"));
    all.addAll(
        Original.below("src/test/resources/gallery", "../page-objects/src/test/resources/gallery"));
    for (String name :
        List.of("action-tiles", "components", "navigation", "orders", "terminologies")) {
      all.addAll(
          Original.below("../examples/" + name + "/src/test", "../examples/" + name + "/webapp"));
    }
    return all;
  }
}
