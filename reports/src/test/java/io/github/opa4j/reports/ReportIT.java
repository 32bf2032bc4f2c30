package io.github.opa4j.reports;

import static io.github.opa4j.Selectors.css;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.model.Attachment;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.PageEvent;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.FileSystemResultsWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Runs journeys against real UI5 once, then reads their report in a browser, from disk. */
class ReportIT {
  private static final Path FOLDER = Path.of("target", "sample-report");

  @TempDir
  static Path allure;

  private static Launches.Outcome outcome;
  private static Results results;
  private static ReportReader reader;

  @BeforeAll
  static void runJourneys() throws IOException {
    new ReportFolder(FOLDER).clear();
    AllureLifecycle outer = Allure.getLifecycle();
    Allure.setLifecycle(new AllureLifecycle(new FileSystemResultsWriter(allure)));
    try {
      outcome = Launches.run(
          FOLDER,
          selectClass(BrowserSamples.Walkthrough.class),
          selectClass(BrowserSamples.LoggingIn.class),
          selectFile("src/test/resources/features/walkthrough/invoices.feature"));
    } finally {
      Allure.setLifecycle(outer);
    }
    results = Launches.results(FOLDER);
    reader = new ReportReader();
  }

  @AfterAll
  static void closeBrowser() {
    reader.close();
  }

  private static void openScenario(String name) {
    reader.open(FOLDER, "");
    reader.choose(name);
  }

  private static Control part(String css) {
    return reader.part(css);
  }

  @Test
  void recordsStepsWithTheirLinesAndWaits() {
    Scenario greets = Launches.scenario(results, "greets");

    assertThat(greets.status()).isEqualTo(Status.PASSED);
    assertThat(greets.steps()).hasSize(4).allMatch(step -> step.snapshot() == null);
    assertThat(greets.steps().get(0).waited()).isNotEmpty();
    assertThat(greets.steps().get(1).source().code())
        .isEqualTo("opa.find(id(\"sayHelloButton\")).press();");
    assertThat(greets.journal())
        .extracting(PageEvent::kind, PageEvent::text)
        .contains(tuple("toast", "Hello World"));
    assertThat(greets.traffic())
        .anyMatch(each -> each.url().startsWith("Invoices") && each.batch() != null)
        .allMatch(each -> each.response() == null);
    assertThat(outcome.console())
        .contains("passed  Walkthrough: greets (", "4 failed, 1 passed in ");
  }

  @Test
  void showsDoubtsArtifactsAndATeamsOwnSection() {
    assertThat(outcome.console())
        .containsSubsequence("  In doubt: nobody was greeted\n", "1 doubt.");
    assertThat(Launches.scenario(results, "greets").attachments())
        .extracting(Attachment::text)
        .containsExactly("a greeting");

    openScenario("greets");
    assertThat(part("p.doubt")).hasText("In doubt: nobody was greeted");
    part("#tab-Pages-left").press();
    assertThat(part("p.left")).containsText("</script> ");
  }

  @Test
  void hidesWhatASkippedStepWouldHaveEnteredIntoAPasswordField(@TempDir Path own)
      throws IOException {
    Launches.run(own, selectFile("src/test/resources/features/login/skipped.feature"));

    assertThat(Launches.allText(own)).contains("I enter \\\"******").doesNotContain("sk1pped");
  }

  @Test
  void knowsWhatTheJourneysNeverTouched() {
    Map<Boolean, List<String>> names = results.coverage().stream()
        .collect(Collectors.partitioningBy(
            CoverageItem::touched,
            Collectors.mapping(
                item -> item.kind() + " " + item.name().replaceAll(".*\\.", ""),
                Collectors.toList())));

    assertThat(names.get(true))
        .contains(
            "view Overview",
            "view HelloPanel",
            "route overview",
            "entitySet Invoices",
            "control sayHelloButton",
            "control helloDialog");
    assertThat(names.get(false))
        .contains(
            "view Detail",
            "view NotFound",
            "route detail",
            "entitySet Suppliers",
            "control sortSelect",
            "control helloDialogCloseButton")
        .noneMatch(name -> name.contains("-"));
    reader.open(FOLDER, "#/coverage");
    assertThat(reader.row(".chip.untouched", "Suppliers")).isVisible();
  }

  @Test
  void hidesTypedPasswordsAndTokensEverywhere() throws IOException {
    assertThat(Launches.allText(FOLDER) + Launches.allText(allure) + outcome.console())
        .contains("Refused ******")
        .containsIgnoringCase("x-csrf-token: ******")
        .doesNotContain(BrowserSamples.PASSWORD);
  }

  @Test
  void addsStepsAndAttachmentsToAllure() throws IOException {
    assertThat(Launches.allText(allure))
        .contains(
            "\"name\":\"press id(\\\"sayHelloButton\\\")\"",
            "\"name\":\"Screenshot\"",
            "\"name\":\"OData traffic\"");
  }

  @Test
  void explainsAFailureWithItsPictureAndControls() {
    openScenario("misspells");

    assertThat(part(".failure")).containsText("Say Hello").containsText("opa.withTimeout(SHORT)");
    assertThat(reader.opa.findAll(css(".outline.miss"))).isNotEmpty();
    part(".controls input[type=search]").type("button sayhello");
    reader.row(".control summary", "#sayHelloButton").press();
    assertThat(reader.opa.findAll(css(".control[open] .selector")).texts())
        .containsExactly("the \"sayHelloButton\" button", "id(\"sayHelloButton\")");
    assertThat(part(".control[open] .binding")).containsText("i18n>");
    // The outlines come from two sources: the failed step, and the control tree.
    reader.opa.waitUntil(
        Expectation.of("outlines the button as a near miss", Script.of("""
        (page) => {
          const picked = page.querySelector(".outline.picked").getBoundingClientRect();
          return picked.width > 20 && [...page.querySelectorAll(".outline.miss")].map((each) => each.getBoundingClientRect())
            .some((miss) => Math.abs(miss.left - picked.left) + Math.abs(miss.top - picked.top) < 3);
        }"""), Value::asBoolean));
    reader.assertAccessible();
    part("#theme").press();
    reader.assertAccessible();
  }

  @Test
  void showsMarkupAsTextAndFetchesNothing() {
    openScenario("logs in " + BrowserSamples.MARKUP);
    assertThat(part(".failure")).containsText(BrowserSamples.MARKUP);
    assertThat(part(".outline.target")).isVisible();
    assertThat(reader.row(".control summary", "#echo")).containsText(BrowserSamples.MARKUP);
    part("#tab-Messages").press();
    assertThat(reader.row("#panel .event", "toast")).containsText(BrowserSamples.MARKUP);
    reader.assertAccessible();

    reader.row("a.entry", "failsOutsideAnyStep").press();
    assertThat(part("h1")).containsText("failsOutsideAnyStep");
    assertThat(part(".shot img")).isVisible();
    assertThat(part(".failure")).containsText("Failed request").containsText("/Invoices?");
    part("#tab-OData").press();
    assertThat(part(".batch .operation[open]"))
        .containsText("500")
        .containsText(BrowserSamples.MARKUP);
    reader.assertAccessible();
    assertThat(reader.opa.findAll(css("img[src=x]"))).isEmpty();
    assertThat(reader
            .opa
            .read(Script.of("() => performance.getEntriesByType('resource').length"))
            .asInt())
        .isZero();
    assertThat(reader.opa.journal()).hasNoErrors();
  }

  @Test
  void linksToAStepOfTheFilmStrip() {
    openScenario("Searching narrows the list");
    assertThat(part(".failure h2")).hasText("Then \"invoiceList\" shows \"Pineapple\"");
    assertThat(part(".failure .source")).hasText("invoices.feature:7");
    reader.follow(part("#frame-1"));
    reader.follow(part("#step-1-0"));
    assertThat(part(".step[aria-current]")).containsText("\"Milk\"");

    reader.open(FOLDER, "#" + reader.opa.hash());

    assertThat(part(".step[aria-current]")).containsText("\"Milk\"");
    assertThat(part(".about")).containsText("BrowserSteps.java").containsText("Acted");
    assertThat(part(".shot img")).isVisible();
    part("#tab-OData").press();
    assertThat(part(".during.selected")).containsText("I look for").containsText("$filter");
    reader.assertAccessible();
  }

  @Test
  void putsFailuresFirstAndFiltersByKeyboard() {
    reader.open(FOLDER, "");
    assertThat(reader.opa.findAll(css(".group.cause"))).hasSize(4);
    assertThat(part(".group:first-child .entry[aria-current] .mark.failed")).isVisible();

    reader.press("/");
    reader.press("sayHelloButton greets");
    assertThat(reader.opa.findAll(css("a.entry"))).hasSize(1);
    part("#search").clear();
    part("#tag").pressKeys("s");
    assertThat(reader.opa.findAll(css("a.entry"))).hasSize(2);
    part("#status").pressKeys("p");
    assertThat(reader.opa.findAll(css("a.entry"))).hasSize(1);
    reader.press(Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(part("h1")).containsText("greets");
    part("#step-0").pressKeys(Keys.ARROW_DOWN);
    assertThat(part(".step[aria-current]")).containsText("sayHelloButton").isFocused();
    part("#tab-OData").pressKeys(Keys.ARROW_RIGHT);
    assertThat(part(".event")).containsText("Hello World");

    for (String page : List.of("overview", "coverage")) {
      reader.follow(part("#entry-" + page));
      reader.assertAccessible();
    }
  }
}
