package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeScriptTest {
  private final BackendPool pool = new BackendPool();
  private final Logger log = Logger.getLogger("io.github.opa4j.backend");
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private TypeScriptProject project;

  @BeforeEach
  void writeProject(@TempDir Path folder) throws IOException {
    project = new TypeScriptProject(Files.createDirectory(folder.resolve("the app")));
    log.setFilter(record -> !notices.add(record.getMessage()));
  }

  @AfterEach
  void leavesNoServer() throws IOException {
    log.setFilter(null);
    pool.close();
    project.starts().forEach(TypeScriptTest::assertEnds);
  }

  private static void assertEnds(long pid) {
    // Nobody may collect an orphan in a container, and so its command is what tells.
    assertThat(CompletableFuture.runAsync(() -> {
          while (ProcessHandle.of(pid).flatMap(each -> each.info().command()).isPresent()) {
            Thread.onSpinWait();
          }
        }))
        .succeedsWithin(Duration.ofSeconds(30));
  }

  private String served(String path) {
    try (Lease lease = pool.lease(project.backend())) {
      return Http.get(lease.backend().url(path)).body();
    }
  }

  private AbstractThrowableAssert<?, ?> assertRefused() {
    return assertThatThrownBy(() -> pool.lease(project.backend()))
        .isInstanceOf(BackendSetupException.class);
  }

  @Test
  void workersShareOneServerWhichHasOnlyTheAppsFiles() throws IOException {
    project.write("webapp/Component.js", "stale", -10);
    project.write("webapp/Component-preload.js", "stale", -10);
    project.write("webapp/version.json", "${version}");
    project.write("webapp/localService/mockserver.ts", "new MockServer({rootUri: '/odata/'})");
    project.write(
        "webapp/localService/metadata.xml",
        Files.readString(Apps.SHOP.resolve("localService/metadata.xml")));
    project.write("webapp/.env.local", "hidden");
    project.write("packages/resources/@scope/dates.js", "an npm module");
    project.write("packages/resources/sap-ui-core.js", "another UI5");

    List<Lease> leases = Stream.of("", "webapp", "")
        .map(app -> CompletableFuture.supplyAsync(
            () -> pool.lease(project.backend().app(project.path(app))),
            task -> new Thread(task).start()))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();

    MockBackend backend = leases.get(1).backend();
    assertThat(project.starts()).hasSize(1);
    assertThat(Stream.of("", "webapp/", "resources/my/app/", "~20260101~/"))
        .allSatisfy(
            prefix -> assertThat(Http.get(backend.url(prefix + "Component.js")).body())
                .isEqualTo("compiled /** @namespace my.app */"));
    assertThat(served("Component-preload.js")).isEmpty();
    assertThat(served("version.json")).isEqualTo("1.2.3");
    assertThat(served("odata/Products/$count")).isEqualTo("0");
    assertThat(served("resources/@scope/dates.js")).isEqualTo("an npm module");
    assertThat(served("resources/sap-ui-core.js")).contains("OpenUI5");
    assertThat(Http.get(backend.url(".env.local")).statusCode()).isEqualTo(404);
    assertThat(Http.get(backend.appUrl()).body()).contains("data-name=\"my.app\"");
    assertThat(project.path("told")).content().contains("transpile").doesNotContain("framework");
    assertThat(notices)
        .containsExactly("Starting ui5 serve in " + project.path("") + " with ui5.yaml. Its OpenUI5"
            + " 1.120.0 is not downloaded: UI5 is opa4j's, or that of opa.ui5.");
  }

  @Test
  void aCompileErrorIsToldBeforeAnyPageOpensAndGoesWhenMended() throws IOException {
    Path file = project.path("webapp/controller/Main.controller.ts");
    project.write("webapp/controller/Main.controller.ts", "let a = (;", -1);
    project.write("webapp/test/Main.qunit.ts", "let b = (;");

    assertRefused().hasMessage("""
        %s does not compile. ui5 serve says:
          %1$s: Unexpected token (1:9)
          > 1 | let a = (;
              |          ^""".formatted(file));

    project.write("webapp/controller/Main.controller.ts", "mended");
    assertThat(served("controller/Main.controller.js")).isEqualTo("compiled mended");
    assertThatThrownBy(() -> served("test/Main.qunit.js"))
        .hasMessageStartingWith(project.path("webapp/test/Main.qunit.ts") + " does not compile.")
        .hasMessageContaining("> 1 | let b = (;");
    assertThat(project.starts()).hasSize(1);
  }

  @Test
  void startsAgainOnlyAfterAnEndOrAChangeOfItsConfiguration() throws IOException {
    project.write("port-is-taken", "");
    Lease lease = pool.lease(project.backend());
    assertThat(project.starts()).hasSize(2);

    ProcessHandle.of(project.starts().get(1)).orElseThrow().destroyForcibly();
    assertEnds(project.starts().get(1));
    assertThat(Http.get(lease.backend().url("Component.js")).statusCode()).isEqualTo(500);
    assertThatThrownBy(lease::close).hasMessageStartingWith("ui5 serve in " + project.path(""));

    assertThat(served("Component.js")).startsWith("compiled");
    pool.forgetApps();
    assertThat(served("Component.js")).startsWith("compiled");
    assertThat(project.starts()).hasSize(3);

    project.write("ui5.yaml", TypeScriptProject.YAML + "type: application\n");
    pool.forgetApps();
    assertThat(served("Component.js")).startsWith("compiled");
    assertThat(project.starts()).hasSize(4);
    assertEnds(project.starts().get(2));
  }

  @Test
  void aServerThatEndsIsQuotedAndNotTriedForEachTest() throws IOException {
    project.write("package-lock.json", "{}");
    project.write("last-words", "Unable to locate module dayjs\n    at x.js:1\npassword=hunter2");
    String message = """
        ui5 serve in %s ended with exit code 3 before it listened. A package is missing: run \
        "npm ci" in %1$s. It printed:
          Unable to locate module dayjs
          password=******""".formatted(project.path(""));

    assertRefused().hasMessage(message);
    assertRefused().hasMessage(message);
    assertThat(project.starts()).hasSize(1);
  }

  @Test
  void aCommandThatNeverListensIsEnded() throws IOException {
    project.write("never-listen", "");
    project.set("opa.devCommand", TypeScriptProject.server() + " --port {port}");
    project.set("opa.startTimeout", "500ms");

    assertRefused()
        .hasMessageMatching("opa.devCommand in .* did not listen on port \\d+ within .*\\. See that"
            + " \\{port} reaches the server. If it needs longer, raise opa.startTimeout.(?s).*");
  }

  @Test
  void theUsersCommandBringsItsOwnUi5AndEndsWithItsBackend() throws IOException {
    Files.delete(project.path("ui5.yaml"));
    project.write("packages/resources/sap-ui-core.js", "another UI5");
    project.set("opa.devCommand", TypeScriptProject.server() + " --port {port}");

    try (MockBackend backend = project.backend().start()) {
      assertThat(Http.get(backend.url("Component.js")).body()).startsWith("compiled");
      assertThat(Http.get(backend.url("resources/sap-ui-core.js")).body()).isEqualTo("another UI5");

      project.write("webapp/Component.ts", "(;", 1);
      assertThat(Http.get(backend.url("Component.js")).body()).contains("Unexpected token");
      assertThatThrownBy(backend::reset).hasMessageContaining("Component.ts does not compile");
    }
    assertThat(project.starts()).singleElement().satisfies(TypeScriptTest::assertEnds);
  }

  @Test
  void aServerThatDoesNotCompileIsFoundOut() throws IOException {
    project.write("no-compiler", "");
    assertRefused()
        .hasMessageContaining("does not compile TypeScript: it has no Component.js for")
        .hasMessageEndingWith("customMiddleware in " + project.path("ui5.yaml") + ".");

    project.write("webapp/Component.js", "stale", -10);
    project.set("opa.strict", "true");
    assertRefused()
        .hasMessage(project.path("webapp/Component.js") + " is served in place of the newer"
            + " Component.ts. Compile the app again, or delete the .js and let the development"
            + " server compile it.");
  }

  @Test
  void withoutAServerAScriptBesideItsSourceIsRefusedOrWarnedOf() throws IOException {
    project.set("opa.devCommand", "none");
    assertRefused()
        .hasMessageContaining("is written in TypeScript")
        .hasMessageContaining("is none");

    project.write("webapp/Component.js", "by hand", -10);
    assertThat(served("Component.js")).isEqualTo("by hand");
    assertThat(notices)
        .containsExactly(project.path("webapp/Component.js") + " is served in place of the newer"
            + " Component.ts. Compile the app again, or delete the .js and let"
            + " ui5-tooling-transpile compile it. With opa.strict, this stops the run.");
    notices.clear();
    project.set("opa.strict", "true");
    assertRefused().hasMessageContaining("is served in place of the newer Component.ts");

    project.write("webapp/Component.js", "by hand");
    assertThat(served("Component.js")).isEqualTo("by hand");
    assertThat(served("Component.js")).isEqualTo("by hand");
    assertThat(notices)
        .containsExactly(project.path("webapp/Component.js") + " is served as it is, and"
            + " Component.ts beside it is not compiled. Compile the app before each run.");
    assertThat(project.starts()).isEmpty();
  }

  @Test
  void anAppThatIsCompiledInPlaceRunsWithoutItsPackages() throws IOException {
    Files.delete(project.path("node_modules/@ui5/cli/bin/ui5.cjs"));
    project.write("package.json", "{\"devDependencies\": {\"@ui5/cli\": \"4\"}}");
    project.write("webapp/Component.js", "by hand");
    assertRefused().hasMessageContaining("its npm packages are not installed");

    project.write("webapp/controller/Main.controller.js", "by hand");
    assertThat(served("Component.js")).isEqualTo("by hand");
    assertThat(notices)
        .satisfiesExactly(
            first -> assertThat(first).contains("Run \"npm install\"", "are served as they are"),
            second -> assertThat(second).contains("like 1 other file, is served as it is"));
  }

  @Test
  void aServerThatIsGivenIsUsedAndMayNotPassOnAStaleScript() throws IOException {
    project.set("opa.devCommand", "none");
    project.write("webapp/Component.js", "by hand");
    try (MockBackend files = project.backend().start()) {
      project.set("opa.devCommand", "");
      project.set("opa.strict", "true");
      MockBackend.Builder given = project.backend().devServer(URI.create(files.url("index.html")));
      pool.lease(given).close();

      project.write("webapp/Component.ts", "newer", 10);
      pool.forgetApps();
      assertThatThrownBy(() -> pool.lease(given)).hasMessageContaining("in place of the newer");
    }
    assertThat(project.starts()).isEmpty();
  }

  @Test
  void aJavaScriptAppGetsAServerOnlyIfItAsksForOne() throws IOException {
    Files.delete(project.path("webapp/Component.ts"));
    Files.delete(project.path("webapp/controller/Main.controller.ts"));
    project.write("webapp/version.json", "${version}");
    assertThat(served("version.json")).isEqualTo("${version}");
    assertThat(project.starts()).isEmpty();

    project.set("opa.devConfig", "ui5-test.yaml");
    assertRefused()
        .hasMessage("opa.devConfig names " + project.path("ui5-test.yaml") + ", which is no file.");
    project.write("ui5-test.yaml", "type: application");
    assertThat(served("version.json")).isEqualTo("1.2.3");
  }
}
