package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.github.opa4j.Selectors.any;
import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.i18nProperty;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.property;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.Selectors.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.opentest4j.MultipleFailuresError;

/** Checks that do not hold, and checks that would hold only because their selector is wrong. */
class WrongChecksIT extends BrowserCase {
  private void assertMismatch(Consumer<Opa> check, String subject, String expected, String actual) {
    assertThat(failureOf(check))
        .isEqualTo("Failed: check that " + subject + " " + expected + "\n  Actual:      " + actual);
  }

  private void assertCause(Consumer<Opa> check, String cause) {
    assertThat(failureOf(check).lines().skip(1).findFirst()).hasValue("  Cause:       " + cause);
  }

  @Test
  void aWrongValue() {
    show("shop");

    assertMismatch(
        quick -> assertThat(quick.find(id("title"))).hasText("Prod"),
        "id(\"title\")",
        "has the text \"Prod\"",
        "\"Product\"");
    assertMismatch(
        quick -> assertThat(quick.find(id("off"))).hasProperty("enabled", "false"),
        "id(\"off\")",
        "has enabled = \"false\"",
        "false");
    assertMismatch(
        quick -> assertThat(quick.find(id("off"))).isEnabled(),
        "id(\"off\")",
        "is enabled",
        "disabled");
    assertMismatch(
        quick -> assertThat(quick.findAll(id("name"))).hasSize(2),
        "id(\"name\")",
        "has 2 matches",
        "3 matches");
    assertMismatch(
        quick -> assertThat(quick.findAll(id("name"))).hasTexts("Bread", "Milk", "Salt"),
        "id(\"name\")",
        "has the texts [\"Bread\", \"Milk\", \"Salt\"]",
        "[\"Milk\", \"Bread\", \"Salt\"]");
    assertMismatch(
        quick -> assertThat(quick.findAll(id("name"))).containsTexts("Milk", "Milk"),
        "id(\"name\")",
        "contains the texts [\"Milk\", \"Milk\"]",
        "[\"Milk\", \"Bread\", \"Salt\"]");
    assertMismatch(
        quick -> assertThat(quick.find(id("add"))).hasFired("press"),
        "id(\"add\")",
        "has fired press",
        "no such event that an earlier check has not used");
    assertMismatch(
        quick -> assertThat(quick).hasHash("products/1"),
        "the page",
        "has the hash \"products/1\"",
        "\"\"");
    assertMismatch(
        quick -> assertThat(quick.router()).hasRoute("product"),
        "the router of the app's component",
        "has matched \"product\"",
        "\"home\" with {}, at the hash \"\"");
    assertMismatch(
        quick -> assertThat(quick.component("left")).isDestroyed(),
        "the component \"left\"",
        "is destroyed",
        "1 living instance");
  }

  @Test
  void visibleHiddenAndAbsentAreKeptApart() {
    show("shop");

    assertMismatch(
        quick -> assertThat(quick.find(id("unseen"))).isAbsent(),
        "id(\"unseen\")",
        "is absent",
        "hidden: sap.m.Button shop---home--unseen");
    assertMismatch(
        quick -> assertThat(quick.find(id("add"))).isNotVisible(),
        "id(\"add\")",
        "is not visible",
        "visible: sap.m.Button shop---home--add");
    assertThat(failureOf(quick -> assertThat(quick.find(id("unseeen"))).isHidden()))
        .contains("Actual:      absent", "Nearest:     id(\"unseen\")");
    assertThat(failureOf(
            quick -> assertThat(quick.find(id("dialog"))).hasProperty("title", "New product")))
        .isEqualTo("""
        Failed: check that id("dialog") has title = "New product"
          Cause:       it exists, but is not visible
          Candidates:  N controls, 1 after id("dialog"), 0 visible
          Nearest:     id("dialog") (sap.m.Dialog "New product"), hidden: it is closed""");
  }

  @Test
  void saysWhichCriterionRemovedTheCandidates() {
    show("shop");

    assertThat(failureOf(quick -> quick.waitFor(id("customer").inView("Product"))))
        .isEqualTo("""
        Failed: wait for id("customer").inView("Product")
          Cause:       nothing matches
          Candidates:  N controls, 1 after id("customer"), 0 after inView("Product")
          Nearest:     id("customer") (sap.m.Input "Ada"), in the view "shop.view.Home\"""");
    assertThat(failureOf(quick -> quick.waitFor(type("sap.m.ObjectStatus").and(text("done")))))
        .isEqualTo("""
        Failed: wait for type("sap.m.ObjectStatus").and(text("done"))
          Cause:       nothing matches
          Candidates:  N controls, 4 after type("sap.m.ObjectStatus"), 0 after text("done")
          Nearest:     type("sap.m.ObjectStatus").and(text("Done"))""");
    assertCause(
        quick -> quick.waitFor(id("delete").nth(3)), "there is no match at position 3 among the 3");
  }

  @Test
  void aMisspeltSelectorDoesNotPassForAbsence() {
    show("shop");

    assertCause(
        quick -> assertThat(quick.find(id("add").inView("Hme"))).isNotVisible(),
        "the app has no view \"Hme\"; nearest: shop.view.Home, shop.view.App, shop.view.Product");
    assertThat(failureOf(quick -> assertThat(quick.findAll(type("sap.m.Buton"))).isEmpty()))
        .contains("Cause:       UI5 knows no type \"sap.m.Buton\"; nearest: sap.m.Button");
    assertThat(failureOf(
            quick -> assertThat(quick.findAll(any().inComponent("lfet"))).isEmpty()))
        .contains("Cause:       there is no component \"lfet\"; nearest: left");
    assertCause(
        quick -> assertThat(quick.findAll(i18nProperty("text", "prodct"))).isEmpty(),
        "no resource bundle has the key \"prodct\"");
    assertCause(
        quick -> assertThat(quick.find(id("prodcts")).find(text("Milk"))).isAbsent(),
        "nothing matches the scope id(\"prodcts\")");
  }

  @Test
  void whatWaitingCannotMendFailsAtOnce() {
    show("shop");
    Map<Runnable, String> causes = new LinkedHashMap<>();
    causes.put(
        () -> assertThat(byId("add")).hasProperty("txet", ""),
        "sap.m.Button has no property \"txet\"; nearest: text");
    causes.put(
        () -> opa.waitFor(type("sap.m.Button").and(property("txet", ""))),
        "sap.m.Button has no property \"txet\"; nearest: text");
    causes.put(
        () -> byId("products").aggregation("item").count(),
        "sap.m.List has no aggregation \"item\"; nearest: items");
    causes.put(
        () -> assertThat(byId("add")).hasNotFired("pressed"),
        "sap.m.Button has no event \"pressed\"; nearest: press");
    causes.put(
        () -> opa.router().goTo("prodct"), "the router has no route \"prodct\"; nearest: product");
    causes.put(() -> opa.router().goTo("product"), "Error: The segment {id} is required.");
    causes.put(() -> opa.waitFor(css("a[")), "\"a[\" is not a valid CSS selector");
    causes.put(
        () -> opa.read(Script.of("() => nothing.here")),
        "a script threw ReferenceError: nothing is not defined");
    causes.put(() -> opa.read(Script.of("() => {")), "a script threw ");

    // A failure at the deadline would start with "Failed after".
    causes.forEach((step, cause) -> assertThatThrownBy(step::run)
        .hasMessageStartingWith("Failed: ")
        .hasMessageContaining("Cause:       " + cause));
  }

  @Test
  void aPageThatIsNotTheAppProvesNothing() {
    assertThat(failureNowOf(quick -> assertThat(quick.find(id("add"))).isAbsent()))
        .endsWith("Cause:       no page is open; call opa.open(...) first");

    opa.open(backend.url("providers.html"));
    assertCause(
        quick -> assertThat(quick.find(id("add"))).isAbsent(),
        "the page has no UI5, so a control's absence proves nothing");
  }

  @Test
  @OpaTest(settings = "opa.timeout=500ms")
  void anAppThatDoesNotStart() {
    assertThatThrownBy(() -> opa.open(backend.url("nowhere.html")))
        .hasMessageContaining("Cause:       the server answered with status 404");
    assertThatThrownBy(() -> show("broken"))
        .hasMessageContaining("Actual:      an empty page, after an error")
        .hasMessageContaining("No start");

    String html = "<!DOCTYPE html><script id='sap-ui-bootstrap' src='gone/core.js'></script>";
    stub(get(urlPathEqualTo("/no-ui5"))
        .willReturn(ok(html).withHeader("Content-Type", "text/html")));
    assertThatThrownBy(() -> opa.open(backend.url("no-ui5")))
        .hasMessageContaining(
            "Cause:       UI5 could not be loaded from " + backend.url("gone/core.js"));

    String closedPort;
    try (MockBackend stopped = MockBackend.builder().app(Path.of(PAGES)).start()) {
      closedPort = stopped.appUrl();
    }
    assertThatThrownBy(() -> opa.open(closedPort))
        .hasMessageContaining("Cause:       the browser could not load the page: "
            + (isFirefox() ? "connectionFailure" : "ERR_CONNECTION_REFUSED"));
  }

  @Test
  void softChecksAllRunAndFailTogether() {
    show("shop");
    Opa quick = opa.withTimeout(Duration.ofMillis(400));

    MultipleFailuresError failures = catchThrowableOfType(
        MultipleFailuresError.class,
        () -> SoftChecks.assertSoftly(opa, () -> {
          assertThat(quick.find(id("title"))).as("heading").hasText("Wrong");
          assertThat(byId("customer")).hasText("Ada");
          assertThat(quick.find(id("off"))).isEnabled();
          quick.find(id("off")).press();
          assertThat(quick.find(id("never reached"))).isVisible();
        }));

    assertThat(failures.getFailures())
        .map(failure -> steady(failure).lines().findFirst().orElseThrow())
        .containsExactly(
            "Failed: [heading] check that id(\"title\") has the text \"Wrong\"",
            "Failed: check that id(\"off\") is enabled",
            "Failed: press id(\"off\")");
  }
}
