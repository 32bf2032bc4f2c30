package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.tomakehurst.wiremock.client.MappingBuilder;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of the browser tests. Their pages run without sap/ui/test and under a strict
 * Content-Security-Policy, which {@code -Dcsp=false} lifts for the UI5 versions that need eval.
 */
@OpaTest
@MockApp(BrowserCase.PAGES)
abstract class BrowserCase {
  static final String PAGES = "src/test/resources/pages";
  private static final String POLICY = "script-src 'self'; object-src 'none'; base-uri 'self'";

  Opa opa;
  MockBackend backend;

  @BeforeEach
  void restrictPages(Opa opa, MockBackend backend) {
    this.opa = opa;
    this.backend = backend;
    stub(get(urlPathMatching("/resources/sap/ui/test/.*")).willReturn(notFound()));
    if (!"false".equals(System.getProperty("csp"))) {
      stub(get(urlPathMatching(".*\\.html"))
          .atPriority(6)
          .willReturn(ok().withHeader("Content-Security-Policy", POLICY)
              .withTransformers(MockBackend.PASS_THROUGH)));
    }
  }

  static boolean isFirefox() {
    return Settings.load().get("opa.browser").orElseThrow().equalsIgnoreCase("firefox");
  }

  void stub(MappingBuilder stub) {
    backend.wireMock().stubFor(stub);
  }

  String urlOf(String testCase) {
    return backend.url("index.html?case=" + testCase);
  }

  void show(String testCase) {
    opa.open(urlOf(testCase));
  }

  Control byId(String id) {
    return opa.find(id(id));
  }

  /** Reads once, so that it shows whether the step has waited long enough. */
  String status() {
    return byId("status").text();
  }

  void assumeUi5(int minor) {
    String version = opa.read(Script.of("() => sap.ui.version")).asString();
    assumeTrue(Integer.parseInt(version.split("\\.", -1)[1]) >= minor, "needs UI5 1." + minor);
  }

  /** Old versions built from source start with document.write, which a loaded page cannot use. */
  void assumeBundledBootstrap() {
    Script size =
        Script.of("async () => (await (await fetch('resources/sap-ui-core.js')).text()).length");
    assumeTrue(opa.read(size).asInt() > 50_000, "needs a bundled sap-ui-core.js");
  }

  /** Runs a step that must fail on the idle page, and returns its message without what varies. */
  String failureOf(Consumer<Opa> step) {
    opa.hash();
    return failureNowOf(step);
  }

  String failureNowOf(Consumer<Opa> step) {
    StepFailure failure = catchThrowableOfType(
        StepFailure.class, () -> step.accept(opa.withTimeout(Duration.ofMillis(400))));
    assertThat(failure).as("the step's failure").isNotNull();
    return steady(failure);
  }

  String steady(Throwable failure) {
    return failure
        .getMessage()
        .replaceAll("\n  (Page|Screenshot): .*", "")
        .replace(backend.url(""), "/")
        .replaceFirst("^Failed after [\\d.]+ m?s", "Failed")
        .replaceAll("(Candidates: +)\\d+ controls", "$1N controls")
        .replaceAll(", for [\\d.]+ m?s", ", for T");
  }
}
