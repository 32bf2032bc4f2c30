package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PictureStepsTest {
  @Test
  void baselinesGoBesideAFeaturesSourceAndNotItsCopy() {
    Path file = Path.of("my features/shop.feature").toAbsolutePath();

    assertThat(PictureSteps.sourceOf(file.toUri())).isEqualTo(file);
    assertThat(PictureSteps.sourceOf(URI.create("classpath:my%20app/shop.feature")))
        .isEqualTo(Path.of("src/test/resources/my app/shop.feature"));
  }
}
