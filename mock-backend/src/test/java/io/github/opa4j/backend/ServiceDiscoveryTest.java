package io.github.opa4j.backend;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ServiceDiscoveryTest {
  private static final String ONE_ROW = "[{\"ID\": 1}]";

  @RegisterExtension
  static final Apps APP = new Apps();

  @Test
  void answersAtEveryFormOfUri() {
    Map.of(
            "/sap/SHOP/", "sap/SHOP/",
            "/sap/SHOP?sap-client=100", "sap/SHOP;o=ERP/",
            "odata/v2/shop", "test/odata/v2/shop/",
            "../../destinations/my shop/", "destinations/my shop/",
            "https://example.org/V2/Shop.svc/", "V2/Shop.svc/",
            "https://example.org", "example.org/",
            "/", "")
        .forEach((uri, root) -> {
          MockBackend backend = APP.fresh()
              .manifest("'main': {'uri': '" + uri + "'}", "")
              .metadata("localService/metadata.xml")
              .file("localService/mockdata/Products.json", ONE_ROW)
              .serve();
          assertThat(Http.get(backend.url(root + "Products/$count")).body())
              .as(uri)
              .isEqualTo("1");
          assertThat(Http.get(backend.odata().url() + "Products/$count").body())
              .as(uri)
              .isEqualTo("1");
        });
  }

  @Test
  void keepsSeveralServicesApart() {
    MockBackend backend = APP.manifest(
            """
            'help': {'uri': 'https://a.example.org/shop/'},
            'main': {'uri': 'https://b.example.org/shop/', 'settings': {'localUri': './Mock/Shop.XML'}},
            'remote': {'uri': '/remote/'}""", "'': {'dataSource': 'main'}, 'valueHelp': {'dataSource': 'help'}")
        .metadata("mock/shop.xml")
        .file("mock/data/Products.json", ONE_ROW)
        .metadata("localService/help/metadata.xml")
        .serve();

    assertThat(backend.services()).extracting(MockService::name).containsExactly("main", "help");
    assertThat(Http.get(backend.odata().url() + "Products/$count").body()).isEqualTo("1");
    assertThat(Http.get(backend.odata("valueHelp").url() + "Products/$count").body())
        .isEqualTo("0");
    assertThatThrownBy(() -> backend.odata("mian"))
        .hasMessage("There is no OData service \"mian\". There are: main, help, remote");
    assertThatThrownBy(() -> backend.odata("remote"))
        .hasMessage(Http.get(backend.url("remote/$metadata")).body())
        .hasMessageStartingWith("The OData service remote (/remote/) is not mocked");
  }

  @Test
  void readsAManifestThatIsBundledOrInline() {
    Map.of(
            "Component-preload.js", """
            sap.ui.require.preload({"my/app/manifest.json":'{"sap.app":{"title":"Ada\\'s",\\n\
            "dataSources":{"main":{"uri":"/shop/"}}}}'});""",
            "Component.js", """
            UIComponent.extend("my.Component", {metadata: {manifest: {"sap.app": {
              dataSources: { main: { uri: '/shop/', /* V2 */ settings: {lazy:!0}, } }}}}, init() {}});""",
            "model/models.js", "new ODataModel('/shop/');")
        .forEach((file, code) -> {
          MockBackend backend =
              APP.fresh().file(file, code).metadata("localService/metadata.xml").serve();
          assertThat(backend.odata().url()).as(file).isEqualTo(backend.url("shop/"));
        });
  }

  @Test
  void findsTheServicesOfANestedComponent() {
    APP.file("reuse/Component.js", "")
        .file(
            "reuse/manifest.json",
            "{\"sap.app\": {\"dataSources\": {\"inner\": {\"uri\": \"odata/\"}}}}")
        .metadata("reuse/localService/metadata.xml");
    assertThat(APP.serve().odata("inner").url()).endsWith("/reuse/odata/");
  }

  @Test
  void servesAnnotationFilesAtTheirUri() {
    String annotations =
        "<edmx:Edmx Version='4.0' xmlns:edmx='http://docs.oasis-open.org/odata/ns/edmx'/>";
    MockBackend backend = APP.manifest("""
            'main': {'uri': '/shop/', 'settings': {'annotations': ['notes']}},
            'notes': {'uri': '/CATALOG;v=2/Annotations(Name=%27N%27)/$value/', 'type': 'ODataAnnotation',
              'settings': {'localUri': 'localService/N.xml'}}""", "")
        .metadata("localService/metadata.xml")
        .file("localService/N.xml", annotations)
        .serve();
    assertThat(Http.get(backend.url("CATALOG;v=2/Annotations(Name='N')/$value/?sap-language=EN"))
            .body())
        .isEqualTo(annotations);
  }

  @Test
  void servesAServiceWithNoApp() {
    try (MockBackend backend = MockBackend.builder()
        .service("/odata/", Apps.SHOP.resolve("localService/metadata.xml"))
        .start()) {
      var count = Http.get(backend.url("odata/Products/$count"), "Origin", "http://localhost:8080");
      assertThat(count.body()).isEqualTo("2");
      assertThat(Http.header(count, "Access-Control-Allow-Origin"))
          .isEqualTo("http://localhost:8080");
      var foreign = Http.get(backend.url("odata/Products"), "Origin", "https://example.org");
      assertThat(Http.header(foreign, "Access-Control-Allow-Origin")).isNull();
    }
  }

  @Test
  void takesFilesFromADevelopmentServerAndODataFromHere() {
    APP.manifest("'main': {'uri': '/shop/'}, 'remote': {'uri': '/remote/'}", "")
        .file("Component.ts", "")
        .metadata("localService/metadata.xml");
    try (MockBackend upstream = MockBackend.builder().app(Apps.SHOP).start()) {
      WireMockServer dev = upstream.wireMock();
      dev.stubFor(get("/index.html")
          .willReturn(ok("<script src='https://ui5.sap.com/resources/sap-ui-core.js'>")
              .withHeader("Content-Type", "text/html")));
      dev.stubFor(get("/resources/sap-ui-core.js").willReturn(ok("another version")));
      dev.stubFor(get("/resources/sap/f/library.js").willReturn(notFound()));
      dev.stubFor(get("/Component.js").willReturn(ok("transpiled")));
      dev.stubFor(get("/shop/Products/$count").willReturn(ok("99")));
      dev.stubFor(post("/remote/Things").willReturn(ok("proxied")));
      MockBackend backend = APP.serve(builder -> builder.devServer(URI.create(upstream.url(""))));

      assertThat(Http.get(backend.appUrl()).body())
          .endsWith("</script>" + "<script src='/__opa4j/ui5/resources/sap-ui-core.js'>");
      assertThat(Http.get(backend.url("__opa4j/ui5/resources/sap-ui-core.js")).body())
          .contains("sap.ui");
      assertThat(Http.get(backend.url("resources/sap-ui-core.js")).body())
          .isEqualTo("another version");
      assertThat(Http.get(backend.url("resources/sap/f/library.js")).statusCode())
          .isEqualTo(404);
      assertThat(Http.get(backend.url("Component.js")).body()).isEqualTo("transpiled");
      assertThat(Http.get(backend.url("shop/Products/$count")).body()).isEqualTo("0");
      assertThat(Http.send("POST", backend.url("remote/Things"), "{}").body()).isEqualTo("proxied");
    }
  }
}
