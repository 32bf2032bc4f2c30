package io.github.opa4j.reports.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.StoredResults;
import io.github.opa4j.reports.internal.model.Counter;
import io.github.opa4j.reports.internal.model.ScriptFile;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.ResultWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredScriptsTest {
  @TempDir
  Path folder;

  private static ScriptFile file(boolean loaded, int... hitsByLine) {
    return new ScriptFile(
        "webapp/a.js",
        loaded,
        "a();\nb();\nc();",
        IntStream.range(0, hitsByLine.length)
            .mapToObj(
                line -> new Counter(Counter.Kind.STATEMENT, line + 1, 0, "", hitsByLine[line]))
            .toList());
  }

  private Path shard(String shard, double minimum, ScriptFile file) throws IOException {
    Path own = folder.resolve(shard.replace('/', '-'));
    ResultWriter writer = new ReportFolder(own).join("");
    writer.addScripts(
        new Scripts(List.of(file), List.of(), Map.of("lines", minimum), List.of(shard)));
    writer.end();
    return own;
  }

  @Test
  void addsShardsUpAndHoldsOnlyAllOfThemToTheMinimum() throws IOException {
    Path first = shard("1/3", 66.7, file(true, 1, 0, 0));
    Path second = shard("2/3", 66.7, file(true, 2, 4, 0));
    Path third = shard("3/3", 66.7, file(false, 0, 0, 0, 0));
    StoredResults all = StoredResults.in(List.of(first, second, third));

    all.writeReport(folder);

    assertThat(StoredResults.in(List.of(first, second)).isGreen()).isTrue();
    assertThat(all.isGreen()).isFalse();
    assertThat(all.coverage())
        .endsWith(
            "JavaScript coverage is below opa.coverageMinimum: 66.6% of lines instead of 66.7%.");
    assertThat(folder.resolve("lcov.info"))
        .content()
        .contains("SF:webapp/a.js\n", "DA:1,3\nDA:2,4\nDA:3,0\nLF:3\nLH:2\n");
  }

  @Test
  void aBrowserThatCannotMeasureSaysSoAndMissesAnyMinimum() {
    Tally tally = new Tally();
    Settings settings =
        Settings.load().with("opa.browser", "firefox").with("opa.coverageMinimum", "1");

    Profiler.start(settings, Optional::empty, tally).collect();

    assertThat(tally.result().orElseThrow().sentences())
        .containsExactly(
            "The browser firefox cannot measure JavaScript coverage. Use Chrome, Chromium or Edge.",
            "JavaScript coverage is below opa.coverageMinimum: none was measured.");
  }

  @Test
  void refusesAMinimumThatIsNotClear() {
    for (String text : List.of("80,5", "101", "statements=80", "lines=")) {
      assertThatThrownBy(() -> Settings.load().with("opa.coverageMinimum", text))
          .hasMessageContaining("must be a percentage of lines");
    }
  }
}
