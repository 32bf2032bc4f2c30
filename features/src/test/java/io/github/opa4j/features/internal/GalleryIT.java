package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shared steps on the gallery of the page objects. */
@Tag("thorough")
class GalleryIT {
  @Test
  void sharedStepsWorkEachFamily(@TempDir Path folder) {
    Settings settings = Outcome.settings("../page-objects/src/test/resources/gallery", folder);

    Outcome outcome = Outcome.of(new FeatureRun(settings, List.of("src/test/resources/gallery")));

    assertThat(outcome.passed()).as(outcome.console()).isTrue();
  }
}
