package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.text.PathText;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AppFolderTest {
  private static final String PAGE = "<script src='resources/sap-ui-core.js'></script>";

  @RegisterExtension
  static final Apps APP = new Apps();

  @Test
  void noPathLeadsOutOfTheFolder() {
    APP.file("secret.txt", "secret").file("webapp/index.html", PAGE).file("webapp/.env", "secret");
    MockBackend backend = APP.serve();

    for (String path : List.of(
        "../secret.txt",
        "%2e%2e/secret.txt",
        "..%2fsecret.txt",
        "..%5csecret.txt",
        "%252e%252e/secret.txt",
        "resources/../../secret.txt",
        ".env",
        "index.html%00",
        "/" + PathText.of(APP.path("secret.txt")),
        "%2f" + PathText.of(APP.path("secret.txt")),
        "~1~/../secret.txt")) {
      assertThat(Http.get(backend.url("/" + path)).statusCode()).as(path).isBetween(400, 404);
    }
    assertThat(Http.get(backend.url("index.html")).body()).isEqualTo(PAGE);
  }

  @Test
  void aLinkIsFollowedOnlyInsideTheFolder() throws IOException {
    APP.file("secret.txt", "secret").file("webapp/index.html", PAGE);
    link("webapp/link.txt", "secret.txt");
    link("webapp/up", "");
    link("webapp/inside.html", "webapp/index.html");
    MockBackend backend = APP.serve();

    for (String path : List.of("link.txt", "up/secret.txt")) {
      assertThat(Http.get(backend.url(path)).statusCode()).as(path).isBetween(400, 404);
    }
    assertThat(Http.get(backend.url("inside.html")).body()).isEqualTo(PAGE);
  }

  /** Windows refuses a link to an ordinary account, and Wine only pretends to make one. */
  private static void link(String name, String target) throws IOException {
    try {
      Files.createSymbolicLink(APP.path(name), APP.path(target));
    } catch (FileSystemException refused) {
      if (!Os.isWindows()) {
        throw refused;
      }
    }
    assumeTrue(!Os.isWindows() || Files.isSymbolicLink(APP.path(name)), "There are no links here");
  }

  @Test
  void aManifestCannotPublishAFileOutsideTheFolder() {
    APP.file("secret.txt", "secret").file("webapp/manifest.json", """
            {"sap.app": {"dataSources": {"a": {"uri": "/a", "type": "ODataAnnotation",
              "settings": {"localUri": "../secret.txt"}}}}}""");
    assertThat(Http.get(APP.serve().url("a")).statusCode()).isEqualTo(404);
  }

  @Test
  void aChangedFileIsNeverStale() throws IOException {
    MockBackend backend = APP.file("a b+c.js", "one").serve();
    String url = backend.url("a b+c.js");
    String tag = Http.header(Http.get(url), "ETag");
    assertThat(Http.get(url, "If-None-Match", tag).statusCode()).isEqualTo(304);

    var modified = Files.getLastModifiedTime(APP.path("a b+c.js"));
    APP.file("a b+c.js", "two");
    Files.setLastModifiedTime(APP.path("a b+c.js"), modified);
    assertThat(Http.get(url, "If-None-Match", tag).body()).isEqualTo("two");
  }

  @Test
  void pointsEveryPublicCdnAtTheLocalUi5() {
    for (String cdn : List.of(
        "https://ui5.sap.com/1.120.4/",
        "//openui5.hana.ondemand.com/",
        "https://sdk.openui5.org/nightly/2/",
        "https://sapui5.hana.ondemand.com/sdk/",
        "http://openui5nightly.hana.ondemand.com/")) {
      APP.fresh()
          .file(
              "index.html",
              "<script integrity='sha384-x' src='" + cdn
                  + "resources/sap-ui-cachebuster/sap-ui-core.js'></script>");
      assertThat(Http.get(APP.serve().appUrl()).body())
          .isEqualTo("<script src='/resources/sap-ui-cachebuster/sap-ui-core.js'></script>");
    }
  }

  @Test
  void findsTheWebRootOfAProject() {
    APP.file(
            "ui5.yaml",
            "resources:\r\n  configuration:\r\n    paths:\r\n      webapp: 'src/ui' # here\r\n")
        .file("src/ui/index.html", PAGE);
    assertThat(Http.get(APP.serve().appUrl()).body()).isEqualTo(PAGE);
  }

  @Test
  void choosesAStartPage() {
    APP.file("about.html", "Hello").file("my app.html", PAGE);
    assertThat(APP.serve().appUrl()).endsWith("/my%20app.html");

    APP.fresh().file("test/opaTests.qunit.html", PAGE).file("test/mockServer.html", PAGE);
    assertThat(APP.serve().appUrl()).endsWith("/test/mockServer.html");

    APP.fresh()
        .manifest("", "")
        .file("index.html", "<script src='test-resources/sap/ushell/bootstrap/sandbox.js'>");
    assertThat(Http.get(APP.serve().appUrl()).body()).contains("data-name=\"my.app\"");

    assertThatThrownBy(() -> APP.fresh().serve().appUrl())
        .hasMessage(
            APP.path("") + " has no index.html, no other page that loads UI5, and no component");
  }

  @Test
  void fillsTheGapsOfAnUnbuiltOrOldApp() {
    MockBackend backend = APP.manifest("", "")
        .file("Component.js", "code")
        .file("i18n.properties", "a=Größe".getBytes(StandardCharsets.ISO_8859_1))
        .serve();
    assertThat(Http.get(backend.url("Component-preload.js")).statusCode()).isEqualTo(200);
    assertThat(Http.get(backend.url("resources/my/app/Component.js")).body()).isEqualTo("code");
    assertThat(Http.get(backend.url("i18n.properties")).body()).isEqualTo("a=Größe");
    assertThat(Http.get(backend.url("resources/sap/m/themes/sap_platinum/library.css"))
            .body())
        .contains(".sapMBtn");
  }

  @Test
  void takesUi5FromAFolderOrAJar() throws IOException {
    APP.file("ui5/resources/sap-ui-core.js", "folder").file("ui5/test-resources/a.js", "test");
    MockBackend backend = APP.serve(builder -> builder.ui5(APP.path("ui5")));
    assertThat(Http.get(backend.url("resources/sap-ui-core.js")).body()).isEqualTo("folder");
    assertThat(Http.get(backend.url("test-resources/a.js")).body()).isEqualTo("test");

    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(APP.path("ui5.jar")))) {
      zip.putNextEntry(new ZipEntry("META-INF/resources/sap-ui-core.js"));
      zip.write("jar".getBytes(StandardCharsets.UTF_8));
    }
    backend = APP.serve(builder -> builder.ui5(APP.path("ui5.jar")));
    assertThat(Http.get(backend.url("resources/sap-ui-core.js")).body()).isEqualTo("jar");
  }

  @Test
  void namesWhatIsWrongWithTheSetUp() {
    assertThatThrownBy(() -> APP.serve(builder -> builder.app(APP.path("nope"))))
        .isInstanceOf(BackendSetupException.class)
        .hasMessage("The app folder " + APP.path("nope") + " does not exist");
    assertThatThrownBy(() -> APP.serve(builder -> builder.ui5(APP.path(""))))
        .hasMessage(APP.path("")
            + " is not UI5: it holds neither sap-ui-core.js nor resources/sap-ui-core.js");
    int taken = URI.create(APP.serve().url("")).getPort();
    assertThatThrownBy(() -> MockBackend.builder().app(APP.path("")).port(taken).start())
        .isInstanceOf(BackendSetupException.class)
        .hasMessageStartingWith("Cannot listen on 127.0.0.1, port " + taken + ": ");
    assertThatThrownBy(() -> APP.fresh().file("Component.ts", "").serve())
        .hasMessageContaining("is written in TypeScript");
    assertThatThrownBy(() -> APP.fresh().file("manifest.json", "{\n  \"a\" 1}").serve())
        .hasMessageStartingWith(APP.path("manifest.json") + ", line 2, column ");
  }

  @Test
  void loadsJsonMappingsAgainAfterAReset() {
    APP.file("stubs/mappings/user.json", """
        {"request": {"url": "/api/user"}, "response": {"body": "Ada"}}""");
    MockBackend backend = APP.serve(builder -> builder.stubs(APP.path("stubs")));
    backend.reset();
    assertThat(Http.get(backend.url("api/user")).body()).isEqualTo("Ada");
  }
}
