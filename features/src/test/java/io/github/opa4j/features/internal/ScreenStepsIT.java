package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.launch.FeatureRun;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps and {@code opa inspect} on pages with cards, calendars, grids and web components. */
@Tag("thorough")
class ScreenStepsIT {
  private static final String SCREEN = "src/test/resources/screen/";

  @TempDir
  Path folder;

  @ParameterizedTest
  @CsvSource({
    SCREEN + "app, screen.feature",
    "../opa-core/src/test/resources/pages, gallery.feature"
  })
  void passes(String app, String feature) {
    Outcome outcome =
        Outcome.of(new FeatureRun(Outcome.settings(app, folder), List.of(SCREEN + feature))
            .glue("io.github.opa4j.features.team"));

    assertThat(outcome.passed()).as(outcome.console()).isTrue();
  }
}
