package io.github.opa4j.features.internal.qunit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
  @TempDir
  Path project;

  private Settings appWith(String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(project.resolve("webapp/" + file).getParent());
      Files.createFile(project.resolve("webapp/" + file));
    }
    return Settings.load().with("opa.app", project.toString());
  }

  private static List<String> names(Settings settings) {
    return new Discovery(settings).firstPages().stream().map(TestPage::name).toList();
  }

  private static List<String> addresses(String url) {
    Settings settings = Settings.load().with("opa.app", "").with("opa.url", url);
    return new Discovery(settings).firstPages().get(0).addresses();
  }

  @Test
  void prefersTheOutermostSuite() throws IOException {
    assertThat(names(appWith(
            "test/testsuite.qunit.html", "test/unit/testsuite.qunit.html", "test/a.qunit.html")))
        .containsExactly("test/testsuite.qunit.html");
  }

  @Test
  void takesEveryPageWithoutASuite() throws IOException {
    Settings settings = appWith(
        "test/für sie/b#1.qunit.html",
        "test/a.qunit.html",
        "test/Test.qunit.html",
        "node_modules/c.qunit.html");

    assertThat(names(settings)).containsExactly("test/a.qunit.html", "test/für sie/b#1.qunit.html");
    assertThat(names(settings.with("opa.qunitPages", "FÜR")))
        .containsExactly("test/für sie/b#1.qunit.html");
  }

  @Test
  void findsANamedPageFromTheWebRootTheProjectOrHere() throws IOException {
    Settings settings = appWith("test/a.html");

    for (String page : List.of(
        "test/a.html", "/test/a.html", "webapp/test/a.html", project + "/webapp/test/a.html")) {
      assertThat(names(settings.with("opa.qunitPages", page + "?x=1")))
          .containsExactly("test/a.html?x=1");
    }
    assertThatThrownBy(() -> names(settings.with("opa.qunitPages", "test/b.html")))
        .hasMessage("There is no page test/b.html in " + project.resolve("webapp") + ".");
    assertThatThrownBy(() -> names(settings))
        .hasMessageStartingWith("There is no testsuite.qunit.html and no other *.qunit.html in ");
  }

  @Test
  void looksBesideAStartPageUnlessTheAddressIsThatOfTests() {
    assertThat(addresses("http://localhost:1/shop/index.html?a=b/c"))
        .startsWith("/shop/test/testsuite.qunit.html");
    assertThat(addresses("http://localhost:1/shop")).startsWith("/shop/test/testsuite.qunit.html");
    assertThat(addresses("http://localhost:1")).startsWith("/test/testsuite.qunit.html");
    assertThat(addresses("http://localhost:1/webapp/test/unit.html"))
        .containsExactly("/webapp/test/unit.html", "/test/unit.html");
  }
}
