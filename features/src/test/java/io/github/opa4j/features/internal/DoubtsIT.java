package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubtsIT {
  private static final String FEATURE = "src/test/resources/walkthrough-doubts.feature";
  private static final String OLD_TOAST =
      "the toast \"Hello World\" is left over from before the last action";

  @TempDir
  Path folder;

  private Outcome run(String strict, String... features) {
    Settings settings =
        Outcome.settings("../examples/walkthrough/webapp", folder).with("opa.strict", strict);
    return Outcome.of(new FeatureRun(settings, List.of(features)));
  }

  @Test
  void aDoubtPassesAndShowsEverywhere() {
    Outcome outcome = run("false", FEATURE + ":15");

    String line =
        "In doubt: " + FEATURE + ":19: Then I see the toast \"Hello World\": " + OLD_TOAST;
    assertThat(outcome.passed()).isTrue();
    assertThat(outcome.console()).containsSubsequence(line, "1 doubt.", "1 passed, 0 failed");
    assertThat(folder.resolve("junit.xml")).content().contains("failures=\"0\"", line);
    assertThat(folder.resolve("summary.md")).content().contains("### 1 doubt.", OLD_TOAST);
  }

  @Test
  void strictFailsEachAsSoonAsItIsKnown() {
    assertThat(run("true", FEATURE).console())
        .containsSubsequence(
            "FAILED  A fault that no request meets",
            "After the last step\n    Failed: the test may have tested nothing\n",
            "Invoices",
            "FAILED  A property that the metadata lacks",
            "And the app is open",
            "Nmae",
            "FAILED  A toast from an earlier action",
            OLD_TOAST,
            "passed  A failure that the test has arranged");
  }
}
