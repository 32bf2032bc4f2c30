package io.github.opa4j.reports.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppSourcesTest {
  @TempDir
  Path project;

  private AppSources served(String folder, Settings settings) throws IOException {
    for (String file : List.of(
        "package.json",
        "webapp/Component.js",
        "webapp/view/A.controller.js",
        "webapp/b.ts",
        "webapp/b.d.ts",
        "webapp/test/a.js",
        "webapp/localService/mock.js",
        "webapp/lib/chart.js",
        "dist/Component-preload.js",
        "dist/view/A.controller.js",
        "dist/view/A-dbg.controller.js")) {
      Files.createDirectories(project.resolve(file).getParent());
      Files.writeString(project.resolve(file), "X.extend('my.app.Component')");
    }
    return new AppSources(Optional.of(project.resolve(folder)), settings);
  }

  private static String path(AppSources app, String url) {
    return app.own(url).map(AppSources.Own::path).orElse("foreign");
  }

  @Test
  void findsAFileUnderEachAddressThatItMayHave() throws IOException {
    AppSources app = served("webapp", Settings.load());

    assertThat(List.of(
            "/Component.js",
            "/shop/webapp/Component.js",
            "/~171~/Component.js",
            "/resources/my/app/Component.js"))
        .extracting(url -> path(app, url))
        .containsOnly("webapp/Component.js");
    assertThat(List.of(
            "/resources/sap/ui/core/Component.js",
            "/test/a.js",
            "/localService/mock.js",
            "/other.js"))
        .extracting(url -> path(app, url))
        .containsOnly("foreign");
    assertThat(app.allScripts())
        .containsExactlyInAnyOrder("Component.js", "view/A.controller.js", "b.js", "lib/chart.js");
  }

  @Test
  void leadsABuildsDebugFileToItsSource() throws IOException {
    AppSources app = served("dist", Settings.load());

    assertThat(path(app, "/view/A-dbg.controller.js")).isEqualTo("webapp/view/A.controller.js");
    assertThat(app.allScripts()).containsExactly("view/A.controller.js");
  }

  @Test
  void takesAnotherRootAndLeavesOutWhatIsExcluded() throws IOException {
    AppSources app = served(
        "webapp",
        Settings.load()
            .with("opa.coverageRoot", project.resolve("webapp").toString())
            .with("opa.coverageExclude", "^lib/"));

    assertThat(path(app, "/Component.js")).isEqualTo("Component.js");
    assertThat(path(app, "/lib/chart.js")).isEqualTo("foreign");
  }
}
