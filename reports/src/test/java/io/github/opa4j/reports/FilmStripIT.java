package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.reports.internal.json.Records;
import io.github.opa4j.reports.internal.model.Box;
import io.github.opa4j.reports.internal.model.Snapshot;
import io.github.opa4j.reports.internal.page.PageControl;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Films one journey through real UI5, and holds each frame's picture, address and controls together. */
@Tag("thorough")
class FilmStripIT {
  private static final Path FOLDER = Path.of("target", "film-report");

  private static Results results;

  @BeforeAll
  static void film() throws IOException {
    new ReportFolder(FOLDER).clear();
    Launches.run(FOLDER, selectFile("src/test/resources/features/walkthrough/browsing.feature"));
    results = Launches.results(FOLDER);
    assertThat(results.failures()).isEmpty();
  }

  private static Snapshot frame(int step) {
    return results.scenarios().get(0).steps().get(step).children().get(0).snapshot();
  }

  private static PageControl control(int step, Predicate<PageControl> wanted) throws IOException {
    String tree = Files.readString(results.file(frame(step).controlsFile()).orElseThrow());
    List<?> controls = (List<?>) Json.readObject("{\"all\":" + tree + "}").get("all");
    return controls.stream()
        .map(control -> Records.fromTree(control, PageControl.class))
        .filter(control -> control.box() != null && wanted.test(control))
        .findFirst()
        .orElseThrow();
  }

  private static Predicate<PageControl> id(String end) {
    return control -> control.id().endsWith("--" + end);
  }

  @Test
  void aFrameShowsThePageThatItsStepHasLedTo() throws IOException {
    assertThat(frame(3).url()).contains("#/detail/");
    assertThat(frame(3).moving()).isNull();
    assertThat(control(3, id("supplierName")).text()).isEqualTo("ACME");
    // Files are named by their content, and a check leaves the page as it is.
    assertThat(frame(3).imageFile())
        .isEqualTo(frame(4).imageFile())
        .isNotEqualTo(frame(2).imageFile());
  }

  @Test
  void filmingLeavesABusyPageToTheStepThatChecksIt() throws IOException {
    Path folder = Path.of("target", "busy-report");
    new ReportFolder(folder).clear();
    Launches.run(folder, selectFile("src/test/resources/features/walkthrough/busy.feature"));

    Results busy = Launches.results(folder);
    assertThat(busy.failures()).isEmpty();
    assertThat(busy.scenarios().get(0).steps().get(1).children())
        .hasSize(4)
        .allMatch(step -> step.snapshot() != null);
  }

  @Test
  void saysSoIfThePageNeverStandsStill() {
    assertThat(frame(5).moving()).isTrue();
  }

  @Test
  void knowsWhatADialogCovers() throws IOException {
    assertThat(control(0, id("sayHelloButton")).covered()).isNull();
    assertThat(control(1, id("sayHelloButton")).covered()).isTrue();
    assertThat(control(1, id("helloDialogText")).covered()).isNull();
  }

  @Test
  void aClickOnThePictureNamesWhatAPersonSeesThere() throws IOException {
    try (ReportReader reader = new ReportReader()) {
      reader.open(FOLDER, "");
      reader.choose("Opening an invoice");
      reader.follow(reader.part("#frame-0"));

      clickOn(reader, control(0, id("helloDialogButton-img")));
      assertThat(reader.texts(".picked-control .selector"))
          .containsExactly("the \"helloDialogButton\" button", "id(\"helloDialogButton\")");
    }
  }

  private static void clickOn(ReportReader reader, PageControl control) {
    Box box = control.box();
    reader.clickPicture(
        box.left() + box.width() / 2, box.top() + box.height() / 2, frame(0).width());
  }
}
