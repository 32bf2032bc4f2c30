package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.github.opa4j.reports.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private static final String FEATURE = """
      Feature: F
        Scenario: Twin
          When a step attaches "elder"
        Scenario: Twin
          When a step attaches "younger"
        Rule: R
          Scenario Outline: Outline
            When a step attaches "<fruit>"
            Examples:
              | fruit |
              | apple |
              | pear  |
      """;

  @TempDir
  Path folder;

  @Test
  void aLinkOutlastsNewLinesRowsAndScenariosAnotherVerdictAndAnotherPath() throws IOException {
    String edited = FEATURE
        .replace("Feature: F\n", "# A remark\nFeature: F\nScenario: New\nWhen a step passes\n")
        .replace("| fruit |\n", "| fruit |\n| plum |\n")
        .replace("\"younger\"\n", "\"younger\"\nAnd a step fails with \"now\"\n");

    Map<String, Object> before = keys("here", FEATURE);

    assertThat(before.values()).hasSize(4).doesNotHaveDuplicates();
    assertThat(keys("there", edited)).isEqualTo(before);
  }

  /** Returns the key of each scenario, by a word that only it has. */
  private Map<String, Object> keys(String name, String feature) throws IOException {
    Path report = folder.resolve(name);
    Launches.run(
        report,
        selectFile(Files.writeString(folder.resolve(name + ".feature"), feature).toFile()));
    String index =
        Files.readString(report.resolve("index.html")).split("id=\"index\">|</script>", 3)[1];
    Map<String, Object> keys = new HashMap<>();
    for (Object each : (List<?>) Json.readObject(index).get("scenarios")) {
      Map<?, ?> entry = (Map<?, ?>) each;
      List.of("elder", "younger", "apple", "pear").stream()
          .filter(entry.get("text").toString()::contains)
          .forEach(word -> keys.put(word, entry.get("key")));
    }
    return keys;
  }
}
