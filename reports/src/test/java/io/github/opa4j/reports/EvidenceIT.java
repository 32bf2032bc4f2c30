package io.github.opa4j.reports;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.Control;
import io.github.opa4j.KnownViolation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.SoftChecks;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.Keys;

/** Reads the sections on pictures and accessibility in a browser. */
@Tag("thorough")
class EvidenceIT {
  private static final Path FOLDER = Path.of("target", "evidence-report");

  @OpaTest(settings = "opa.pictureDir=target/evidence-pictures")
  @MockApp("../examples/walkthrough/webapp")
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Samples {
    @Test
    @OpaTest(settings = "opa.updatePictures=true")
    void first(Opa opa, MockBackend backend) {
      opa.open(backend.appUrl());
      assertThat(opa).looksLike("start");
    }

    @Test
    void second(Opa opa, MockBackend backend) {
      opa.open(backend.appUrl());
      opa.find(id("sayHelloButton")).read(Script.of("button => void button.setType('Reject')"));
      opa.read(Script.of("page => page.documentElement.removeAttribute('lang')"));
      SoftChecks.assertSoftly(opa, () -> {
        assertThat(opa).isAccessible(KnownViolation.of("color-contrast"));
        assertThat(opa.withTimeout(Duration.ofMillis(1)).withoutIdleWait()).looksLike("start");
      });
    }
  }

  @Test
  void showsBothPicturesWithASliderAndTheBrokenRules() throws IOException {
    new ReportFolder(FOLDER).clear();
    Launches.run(FOLDER, selectClass(Samples.class));

    try (Opa reader = Opa.start(Settings.load())) {
      reader.driver().get(FOLDER.resolve("index.html").toAbsolutePath().toUri().toString());
      reader.find(css("a.entry:has(.failed)")).press();
      reader.find(css("[role=tab]").and(text(Pattern.compile("^Pictures")))).press();
      assertThat(reader.find(css(".attachment pre")))
          .containsText("Changed: id(\"sayHelloButton\")");
      assertThat(reader.find(css("img[alt=Expected]"))).isVisible();
      assertThat(reader.find(css("img[alt=Difference]"))).isVisible();

      reader.find(css(".attachment input[type=range]")).pressKeys(Keys.HOME);
      Control actual = reader.find(css("div:has(> img[alt=Actual])"));
      assertThat(actual.read(Script.of("layer => layer.style.clipPath")).asString())
          .endsWith(" 0%)");

      reader
          .find(css("[role=tab]").and(text(Pattern.compile("^Accessibility"))))
          .press();
      assertThat(reader.find(css(".attachment")))
          .containsText("html-has-lang (serious)")
          .containsText("Accepted: color-contrast (not checked)");
    }
  }
}
