package io.github.opa4j.cli;

import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.cli.Call.opa;
import static io.github.opa4j.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A message that starts with "Failed:" has come before the deadline. */
@OpaTest
@Tag("thorough")
class MissingLibrariesIT {
  private static final String SMART_FIELD = "<SmartField xmlns='sap.ui.comp.smartfield'/>";
  private static final String LOAD = "sap.ui.require(['sap/ui/comp/smartfield/SmartField'], ";
  private static final String NEEDS_COMP =
      "the app needs the library sap.ui.comp, which its UI5 does not have";
  private static final String CURE = "OpenUI5 lacks SAPUI5's own libraries. Set opa.ui5 to your"
      + " SAPUI5: a folder, or an address such as https://ui5.sap.com/VERSION or your company's"
      + " server.";

  @TempDir
  Path folder;

  private TinyApp app;
  private String reports;

  @BeforeEach
  void write() {
    app = TinyApp.in(folder.resolve("app"));
    reports = "-Dopa.reportDir=" + folder.resolve("report");
  }

  private static Arguments when(String name, UnaryOperator<TinyApp> change, String libraries) {
    return argumentSet(name, change, libraries);
  }

  static Stream<Arguments> needs() {
    return Stream.of(
        when(
            "the manifest",
            app -> app.dependingOn(
                "\"sap.ui.comp\": {}, \"sap.fe.templates\": {}, \"sap.viz\": {\"lazy\": true}"),
            "libraries sap.fe.templates, sap.ui.comp"),
        when(
            "the bootstrap tag",
            app -> app.edit("index.html", "\"sap.m\"", "\"sap.m, sap.ushell, sap.ui.comp\""),
            "libraries sap.ui.comp, sap.ushell"),
        when("a view", app -> app.showing(SMART_FIELD), "library sap.ui.comp"),
        when(
            "the component's module",
            app -> app.edit("Component.js", "sap/ui/core/UIComponent", "sap/fe/core/AppComponent"),
            "library sap.fe.core"),
        when(
            "a controller's module",
            app -> app.edit("Main.controller.js", "\"]", "\", \"sap/ushell/Container\"]"),
            "library sap.ushell"),
        when(
            "a module that a press loads",
            app -> app.onPress(LOAD + "done);"),
            "library sap.ui.comp"),
        when(
            "the launchpad as a global",
            app -> app.edit(
                "Main.controller.js",
                "go() {",
                "onInit() { sap.ushell.Container.getUser(); }, go() {"),
            "library sap.ushell"),
        when(
            "a fragment that a press loads",
            app -> app.write("Smart.fragment.xml", SMART_FIELD)
                .onPress("this.loadFragment({ name: 'tiny.Smart' }).then(done);"),
            "library sap.ui.comp"));
  }

  @ParameterizedTest
  @MethodSource("needs")
  void aTestFailsAtOnceWithTheNamesAndTheCure(
      UnaryOperator<TinyApp> change, String libraries, Opa opa) {
    assertThatThrownBy(() -> journey(change.apply(app), opa))
        .hasMessageStartingWith("Failed: ")
        .hasMessageContaining("\n  Missing:     the app needs the " + libraries
            + ", which its UI5 does not have\n  Cure:        " + CURE + "\n");
  }

  static Stream<Arguments> doesWithout() {
    return Stream.of(
        argumentSet(
            "a lazy library", change(app -> app.dependingOn("\"sap.ui.comp\": {\"lazy\": true}"))),
        argumentSet(
            "an unused namespace",
            change(app -> app.edit(
                "Main.view.xml", "xmlns=", "xmlns:smart='sap.ui.comp.smartfield' xmlns="))),
        argumentSet("a fallback", change(app -> app.onPress(LOAD + "() => {}, done);"))),
        argumentSet(
            "a timer beside the loss",
            change(app -> app.onPress(LOAD + "() => {}); setTimeout(done, 2500);"))),
        argumentSet(
            "a worker beside the loss",
            change(app -> app.write("worker.js", "setTimeout(() => postMessage(1), 2500);")
                .onPress(LOAD + "() => {}); new Worker('worker.js').onmessage = done;"))));
  }

  private static UnaryOperator<TinyApp> change(UnaryOperator<TinyApp> change) {
    return change;
  }

  @ParameterizedTest
  @MethodSource("doesWithout")
  void anAppThatDoesWithoutTheLibraryPasses(UnaryOperator<TinyApp> change, Opa opa) {
    journey(change.apply(app), opa);
  }

  @Test
  void aMisspeltModuleIsNoMissingLibrary(Opa opa) {
    assertThatThrownBy(() -> journey(app.showing("<Buton/>"), opa))
        .hasMessageContaining("sap/m/Buton.js")
        .hasMessageNotContainingAny("Missing:", "Cure:");
  }

  @Test
  void aTeamsOwnLibraryHasAnotherCure(Opa opa) {
    assertThatThrownBy(() -> journey(app.dependingOn("\"acme.gauges\": {}"), opa))
        .hasMessageContaining("Cure:        Unless acme.gauges is misspelt, put it into the app's"
            + " folder as resources/acme/gauges/, or set opa.ui5 to a server that has it.")
        .hasMessageNotContaining("SAPUI5");
  }

  private static void journey(TinyApp app, Opa opa) {
    try (MockBackend backend = MockBackend.builder().app(app.folder()).start()) {
      opa.open(backend.appUrl());
      opa.find(text("Go")).press();
      assertThat(opa.find(text("Done"))).isVisible();
    }
  }

  @Test
  void runTryAndInspectSaySo() {
    app.showing(SMART_FIELD);

    assertThat(Stream.of(
            opa("run", "--app", app.folder(), reports, app.feature()),
            piping("I press the \"Go\" button\n", "try", "--app", app.folder(), reports),
            opa("inspect", "--app", app.folder(), reports)))
        .allSatisfy(call -> {
          assertThat(call.exit()).isNotZero();
          assertThat(call.out() + call.err())
              .contains(NEEDS_COMP, CURE)
              .doesNotContain("Failed after");
        });
  }

  @Test
  void itIsADoubtIfTheRestOfTheAppShows() {
    app.edit("Main.controller.js", "go() {", "onInit() { " + LOAD + "() => {}); }, go() {");

    Call lenient = opa("run", "--app", app.folder(), reports, app.feature());
    Call strict = opa("inspect", "--app", app.folder(), reports, "-Dopa.strict=true");

    assertThat(lenient.exit()).isZero();
    assertThat(lenient.out()).contains(NEEDS_COMP + ". " + CURE);
    assertThat(strict.err()).contains(NEEDS_COMP + ". " + CURE, "makes this doubt a failure");
  }

  static Stream<Arguments> suites() {
    return Stream.of(
        argumentSet("the page", LOAD + "() => QUnit.start());"),
        argumentSet(
            "a test",
            "QUnit.test('smart', () => new Promise((resolve, reject) => " + LOAD
                + "resolve, reject))); QUnit.start();"),
        argumentSet("an OPA5 journey", """
            sap.ui.require(['sap/ui/test/opaQunit', 'sap/ui/test/Opa5'], (opaTest, Opa5) => {
              opaTest('smart', () => {
                new Opa5().iStartMyUIComponent({ componentConfig: { name: 'tiny', async: true } });
              });
              QUnit.start();
            });"""));
  }

  @ParameterizedTest
  @MethodSource("suites")
  void qunitSaysSo(String script) {
    app.showing(SMART_FIELD).write("unit.qunit.html", """
        <!DOCTYPE html>
        <script id="sap-ui-bootstrap" src="resources/sap-ui-core.js" data-sap-ui-async="true"
          data-sap-ui-resourceroots='{"tiny": "./"}'></script>
        <script src="resources/sap/ui/thirdparty/qunit-2.js"></script>
        <script>QUnit.config.autostart = false; sap.ui.getCore().attachInit(() => { %s });</script>
        <body><div id="qunit"></div></body>
        """.formatted(script));

    Call call = opa("qunit", "--app", app.folder(), reports, "unit.qunit.html");

    assertThat(call.exit()).isEqualTo(Exit.FAILED);
    assertThat(call.out()).contains(NEEDS_COMP, CURE);
  }
}
