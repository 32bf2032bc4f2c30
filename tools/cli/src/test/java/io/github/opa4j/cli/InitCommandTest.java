package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.MockBackend;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir
  Path folder;

  Path app;

  @BeforeEach
  void createApp() throws IOException {
    folder = folder.toRealPath();
    app = Files.createDirectories(folder.resolve("R&D's {{package}} app"));
    Files.writeString(app.resolve("index.html"), "<!DOCTYPE html>");
  }

  @Test
  void writesNothingIfAFileIsInTheWay() throws IOException {
    Path project = Files.createDirectory(folder.resolve("tests"));
    Path pom = Files.writeString(project.resolve("pom.xml"), "mine");
    Path src = Files.writeString(project.resolve("src"), "mine");

    Call call = opa("init", project, "--app", app);

    assertThat(call)
        .isEqualTo(new Call(
            2,
            "",
            "opa: Nothing was written, because of these files:\n  " + pom + "\n  " + src + "\n"));
    assertThat(project.toFile().list()).containsExactlyInAnyOrder("pom.xml", "src");
    assertThat(pom).hasContent("mine");
  }

  @Test
  void keepsPathsAsTextAndWarnsIfItCannotLookAtTheApp() throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    Path project = Files.createDirectory(folder.resolve("it's new"));
    Path ignore = Files.writeString(project.resolve(".gitignore"), "mine");

    Call call = opa("init", project, "--app", app, "-Dopa.browserBinary=" + folder.resolve("none"));

    assertThat(call.err()).startsWith("opa: Warning: The app could not be opened");
    assertThat(call.out()).contains("to " + folder.resolve(".github/workflows/opa.yml"));
    assertThat(ignore).hasContent("mine");
    assertThat(project.resolve("pom.xml"))
        .content()
        .contains("<app>../R&amp;D's {{package}} app</app>", "<artifactId>journeys</artifactId>");
    assertThat(project.resolve("src/test/java/journeys/StartIT.java"))
        .content()
        .contains("@MockApp(\"../R&D's {{package}} app\")");
    assertThat(project.resolve(".github/workflows/opa.yml"))
        .content()
        .contains("working-directory: 'it''s new'");
  }

  @Test
  void writesOurOwnMavenWrapperUnlessThereIsOne() throws IOException {
    Path fresh = folder.resolve("fresh");
    Path used = Files.createDirectory(folder.resolve("used"));
    Files.writeString(used.resolve("mvnw"), "mine");

    opa("init", fresh, "--app", app, "-Dopa.browserBinary=none");
    opa("init", used, "--app", app, "-Dopa.browserBinary=none");

    for (String path : MavenWrapper.PATHS) {
      assertThat(fresh.resolve(path)).hasSameBinaryContentAs(Path.of("../..", path));
    }
    assertThat(fresh.resolve("mvnw")).isExecutable();
    assertThat(fresh.resolve(ProjectFiles.WORKFLOW)).content().contains("run: sh mvnw -B verify");
    assertThat(used.resolve("mvnw")).hasContent("mine");
    assertThat(used).isDirectoryContaining("glob:**/pom.xml");
    assertThat(used.resolve(".mvn")).doesNotExist();
  }

  @Test
  void writesAClassForTheQUnitTestsOfAnAppThatHasAny() throws IOException {
    opa("init", folder.resolve("without"), "--app", app, "-Dopa.browserBinary=none");
    Files.createFile(Files.createDirectory(app.resolve("test")).resolve("testsuite.qunit.html"));
    opa("init", folder.resolve("with"), "--app", app, "-Dopa.browserBinary=none");

    assertThat(folder.resolve("without/src/test/java/journeys"))
        .isDirectoryNotContaining("glob:**/QUnitIT.java");
    assertThat(folder.resolve("with/src/test/java/journeys/QUnitIT.java"))
        .content()
        .contains("""
            @QUnitTests
            class QUnitIT {}""");
  }

  @Test
  void setsUpNodeWhereTheWorkspacesPackagesAreInstalled() throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    Path shop = Files.createDirectories(folder.resolve("ui/shop/webapp")).getParent();
    Files.writeString(shop.resolve("webapp/index.html"), "<!DOCTYPE html>");
    Files.writeString(
        shop.resolve("ui5.yaml"),
        "server: {customMiddleware: [{name: ui5-tooling-modules-middleware}]}");
    Files.writeString(shop.resolve("package.json"), "{\"devDependencies\": {\"@ui5/cli\": \"4\"}}");
    Files.writeString(folder.resolve("ui/package.json"), "{\"workspaces\": [\"shop\"]}");
    Files.writeString(folder.resolve("ui/package-lock.json"), "{}");

    opa("init", folder.resolve("a"), "--app", shop, "-Dopa.browserBinary=none");
    opa(
        "init",
        folder.resolve("b"),
        "--app",
        shop,
        "-Dopa.browserBinary=none",
        "-Dopa.devCommand=none");

    assertThat(folder.resolve("a/.github/workflows/opa.yml"))
        .content()
        .containsSubsequence(
            "actions/setup-node", "- run: npm ci\n        working-directory: 'ui'\n", "verify");
    assertThat(folder.resolve("a/opa.properties")).content().doesNotContain("opa.url", "opa.dev");
    assertThat(folder.resolve("b/.github/workflows/opa.yml")).content().doesNotContain("node");
    assertThat(folder.resolve("b/opa.properties")).content().contains("\nopa.devCommand=none\n");
  }

  @Test
  void pointsTestsAndWorkflowAtADevelopmentServer() throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    Files.createFile(app.resolve("Component.ts"));
    Files.createFile(folder.resolve("package.json"));
    Path project = folder.resolve("tests");
    assertThat(opa("init", project, "--app", app).err()).contains("is written in TypeScript");

    try (MockBackend server =
        MockBackend.builder().app(Path.of("../../examples/walkthrough")).start()) {
      URI url = URI.create(server.url(""));
      opa("init", project, "--app", app, "--dev-server", url, "-Dopa.browserBinary=none");

      assertThat(project.resolve("opa.properties")).content().contains("\nopa.url=" + url + "\n");
      assertThat(project.resolve("src/test/java/journeys/StartIT.java"))
          .content()
          .contains("app\", devServer = \"" + url + "\")");
      assertThat(project.resolve(".github/workflows/opa.yml"))
          .content()
          .contains("working-directory: '.'", "npx ui5 serve --port " + url.getPort() + " &");
    }
  }
}
