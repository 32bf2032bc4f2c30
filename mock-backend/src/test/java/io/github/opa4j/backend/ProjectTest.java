package io.github.opa4j.backend;

import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects as SAP's tools lay them out. */
class ProjectTest {
  private static final Path FARM = Path.of("src/test/resources/odata/farm-v4");
  private static final String ROOT = "/sap/opu/odata4/sap/farm/srvd/sap/farm/0001/";
  private static final String SOILS =
      "sap/opu/odata4/sap/farm/srvd_f4/sap/soil/0001;ps=%27farm%27;va=%27";
  private static final String YAML = """
      specVersion: "3.0"
      ---
      server:
        customMiddleware:
          - name: sap-fe-mockserver
            configuration:
      """;

  @RegisterExtension
  static final Apps APP = new Apps();

  private static String metadata(String set, String properties, String annotations) {
    return """
        <Edmx Version="4.0"><Schema Namespace="S"><EntityType Name="Row"><Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.String"/>%s</EntityType>
        <EntityContainer Name="C"><EntitySet Name="%s" EntityType="S.Row"/></EntityContainer>%s</Schema></Edmx>
        """.formatted(properties, set, annotations);
  }

  private static String reference(String property) {
    return "<Annotations Target='S.Row/%s'><Annotation Term='Common.ValueListReferences'><Collection><String>../../../../srvd_f4/sap/soil/0001;ps='farm';va='%1$s'/$metadata</String></Collection></Annotation></Annotations>"
        .formatted(property);
  }

  private static String codeList(String term, String url, String set) {
    return "<Annotations Target='S.C'><Annotation Term='CodeList.%s'><Record><PropertyValue Property='Url' String='%s'/><PropertyValue Property='CollectionPath' String='%s'/></Record></Annotation></Annotations>"
        .formatted(term, url, set);
  }

  private static Apps rap(String properties, String annotations) {
    return APP.manifest(
            "'main': {'uri': '" + ROOT
                + "', 'settings': {'localUri': 'localService/main/metadata.xml'}}",
            "")
        .file("localService/main/metadata.xml", metadata("Lots", properties, annotations));
  }

  private static Apps project(String configuration) {
    return APP.file("ui5-mock.yaml", YAML + configuration.indent(8))
        .file("webapp/Component.js", "")
        .file("webapp/manifest.json", """
            {"sap.app": {"id": "a", "dataSources": {"main": {"uri": "/odata/shop/"}}}}""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "services:\n  - urlPath: /odata/shop\n    metadataPath: ./srv/shop.xml\n    mockdataPath: 'test/fixtures'",
        "service: {urlBasePath: /odata, name: shop, metadataXmlPath: srv\\shop.xml, mockdataRootPath: ./Test/fixtures/}",
        "mockFolder: srv"
      })
  void takesFilesFromUi5MockYaml(String configuration) {
    project(configuration)
        .metadata("srv/shop.xml")
        .file("test/fixtures/Products.json", "[{\"ID\": 7}]")
        .file(
            "srv/config.json",
            "[{\"urlPath\": \"/odata/shop\", \"metadataPath\": \"shop.xml\", \"mockdataPath\": \"../test/fixtures\"}]");

    for (Path given : List.of(APP.path(""), APP.path("webapp"))) {
      MockService service = APP.serve(builder -> builder.app(given)).odata("main");
      assertThat(service.rows("Products")).extracting("ID").containsExactly(7);
      assertThat(service.warnings()).isEmpty();
    }
  }

  @Test
  void servesItsAnnotationsAndTheServicesThatTheManifestLacks() {
    MockBackend backend =
        project("""
        services: [{urlPath: /other, metadataPath: shop.xml}]
        annotations: [{localPath: notes.xml, urlPath: "/sap/CATALOGSERVICE;v=2/Annotations*"}]""").metadata("shop.xml").file("notes.xml", "<Notes/>").serve();

    assertThat(Http.get(backend.url("other/Products/$count")).body()).isEqualTo("0");
    assertThat(Http.get(backend.url(
                "sap/CATALOGSERVICE;v=2/Annotations(TechnicalName='A',Version='0001')/$value/"))
            .body())
        .isEqualTo("<Notes/>");
  }

  @Test
  void metadataThatItGivesToOneServiceIsNotGuessedForAnother() {
    MockBackend backend = project(
            "services: [{urlPath: /other, metadataPath: webapp/localService/metadata.xml}]")
        .metadata("webapp/localService/metadata.xml")
        .serve();

    assertThat(backend.services()).extracting(MockService::name).containsExactly("/other");
  }

  @Test
  void saysWhatIsWrongWithIt() {
    project("services: [{urlPath: /odata/shop, metadataPath: shop.xml, mockdataPath: gone}]")
        .metadata("shop.xml");
    assertThat(APP.serve().odata().warnings())
        .containsExactly(
            "ui5-mock.yaml names the data folder " + APP.path("gone") + ", which does not exist");

    APP.fresh();
    MockBackend backend = project("services: [{urlPath: /odata/shop, metadataPath: shop.cds}]")
        .file("shop.cds", "")
        .serve();
    assertThat(Http.get(backend.url("odata/shop/Products")).body())
        .contains("shop.cds, which is no EDMX file");

    APP.fresh();
    assertThatThrownBy(project("services: [")::serve)
        .isInstanceOf(BackendSetupException.class)
        .hasMessageContainingAll("ui5-mock.yaml is not YAML", "line 8");
  }

  @Test
  void servesValueListsWithTheMetadataOfEachUse() {
    String folder = "localService/main/srvd_f4/sap/soil/0001/";
    MockBackend backend = rap("", reference("Top") + reference("Sub") + reference("Lost"))
        .file(folder + "Row/Top/metadata.xml", metadata("Soils", "", "<!--top-->"))
        .file(folder + "Row/Sub/metadata.xml", metadata("Soils", "", "<!--sub-->"))
        .file(folder + "Soils.json", "[{\"ID\": \"Clay\"}]")
        .serve();
    backend.services().get(1).addRow("Soils", Map.of("ID", "Sand"));

    assertThat(Http.get(backend.url(SOILS + "Top%27/$metadata")).body()).contains("<!--top-->");
    assertThat(Http.get(backend.url(SOILS + "Sub%27/$metadata?sap-language=EN")).body())
        .contains("<!--sub-->");
    assertThat(Http.get(backend.url(SOILS + "Sub%27/Soils")).body()).contains("Clay", "Sand");
    HttpResponse<String> lost = Http.get(backend.url(SOILS + "Lost%27/$metadata"));
    assertThat(lost.statusCode()).isEqualTo(501);
    assertThat(lost.body())
        .contains("It has the value list of Row/Lost. Save its $metadata as "
            + APP.path(folder + "Row/Lost/metadata.xml"));
  }

  @Test
  void hasCodeListsOfItsOwnWhereThereIsNoFile() {
    String url = "../../../../default/iwbep/common/0001/$metadata";
    MockBackend backend = rap(
            "<Property Name='Unit' Type='Edm.String'><Annotation Term='Common.IsUnit'/></Property>",
            codeList("CurrencyCodes", url, "Currencies") + codeList("UnitsOfMeasure", url, "Units"))
        .file("localService/main/data/Lots.json", "[{\"ID\": \"1\", \"Unit\": \"SACK\"}]")
        .serve();
    String common = backend.url("sap/opu/odata4/sap/farm/default/iwbep/common/0001/");

    assertThat(Http.get(common + "Currencies('JPY')").body())
        .contains("\"Text\":\"Japanese Yen\",\"DecimalPlaces\":0");
    assertThat(Http.get(common + "Units").body()).contains("Kilogram", "SACK");
    assertThat(backend.services()).hasSize(1);
  }

  @Test
  void fillsACodeListOfTheServiceItselfUnlessItHasAFile() {
    String xml = metadata(
        "Currencies",
        "<Property Name='Digits' Type='Edm.Int16'/>",
        codeList("CurrencyCodes", "./$metadata", "Currencies"));
    assertThat(APP.file("localService/metadata.xml", xml).serve().odata().rows("Currencies"))
        .contains(Map.of("ID", "KWD", "Digits", 3));

    APP.fresh()
        .file("localService/metadata.xml", xml)
        .file("localService/Currencies.json", "[{\"ID\": \"EUR\"}]");
    assertThat(APP.serve().odata().rows("Currencies")).hasSize(1);
  }

  @Test
  void readsTheFileOfAContainedTypeAndWarnsOfWhatItCannotRelate() {
    MockBackend backend =
        APP.serve(builder -> builder.service("/farm", FARM.resolve("metadata.xml")));
    MockService odata = backend.odata();
    assertThat(Http.get(odata.url() + "Deliveries('000020')/Crates").body())
        .contains("plums")
        .doesNotContain("pears");
    odata.verify(1, read("Crate"));
    assertThat(odata.warnings())
        .hasSize(2)
        .first()
        .isEqualTo(
            "Tanks/Valves leads to no row of Valves, because nothing tells which are related. Name the properties that match in opa-relations.json,"
                + " or with relate(): {\"Tanks/Valves\": {\"property of Tanks\": \"property of Valves\"}}");

    odata.relate("Tanks/Valves", Map.of("Code", "FittedTo"));

    assertThat(Http.get(odata.url() + "Tanks('T1')/Valves/$count").body()).isEqualTo("2");
    assertThat(Http.get(odata.url() + "Valves(1)/Source/Code/$value").body()).isEqualTo("T1");
    assertThat(odata.warnings()).isEmpty();
    backend.reset();
    assertThat(Http.get(odata.url() + "Tanks('T1')/Valves/$count").body()).isEqualTo("0");
  }

  @Test
  void takesRelationsFromAFile() throws IOException {
    byte[] xml = Files.readAllBytes(FARM.resolve("metadata.xml"));
    MockService odata = APP.file("localService/metadata.xml", xml)
        .file(
            "localService/data/all.json",
            "{\"Tanks\": [{\"Code\": \"T\"}], \"Valves\": [{\"ID\": 1, \"FittedTo\": \"T\"}, {\"ID\": 2}]}")
        .file(
            "localService/data/opa-relations.json", "{\"Tanks/Valves\": {\"Code\": \"FittedTo\"}}")
        .serve()
        .odata();
    assertThat(Http.get(odata.url() + "Tanks('T')/Valves/$count").body()).isEqualTo("1");
    assertThat(odata.warnings()).isEmpty();

    APP.fresh()
        .file("localService/metadata.xml", xml)
        .file("localService/opa-relations.json", "{\"Tanks/Valves\": {\"Code\": \"Tank\"}}");
    assertThatThrownBy(APP::serve)
        .hasMessageEndingWith(
            "opa-relations.json: Valve has no property 'Tank'. It has: ID, FittedTo, Source");
  }

  @Test
  void servesTheDocumentsThatMetadataRefersToOrNamesThem() {
    MockService odata = rap("", "<Reference Uri='labels.xml'/><Reference Uri='more.xml'/>")
        .file("localService/main/annotations/labels.xml", "<Edmx/>")
        .serve()
        .odata();

    assertThat(Http.get(odata.url() + "labels.xml").body()).isEqualTo("<Edmx/>");
    assertThat(Http.get(odata.url() + "more.xml"))
        .extracting(HttpResponse::statusCode, HttpResponse::body)
        .containsExactly(
            501,
            "The metadata refers to the document more.xml, of which the app has no copy. Save it as "
                + APP.path("localService/main/annotations/more.xml"));
  }

  @Test
  void aKeyThatLooksLikeAFileReachesItsService() {
    MockService odata = APP.serve(builder -> builder.service("/farm", FARM.resolve("metadata.xml")))
        .odata();
    odata.addRow("Tanks", Map.of("Code", "a.map"));

    assertThat(Http.get(odata.url() + "Tanks/a.map").statusCode()).isEqualTo(200);
  }

  @Test
  void oneCsrfTokenServesAllServices() {
    MockBackend backend = APP.metadata("localService/metadata.xml")
        .serve(builder -> builder.service("/farm", FARM.resolve("metadata.xml")));

    assertThat(Http.send(
                "POST", backend.url("farm/Valves"), "{}", "X-CSRF-Token", new Shop(backend).token())
            .statusCode())
        .isEqualTo(201);
  }
}
