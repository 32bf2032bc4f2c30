package io.github.opa4j.backend.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.backend.capture.RealService.Canned;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
  private static final Path SERVICES = Path.of("src/test/resources/odata");

  @TempDir
  Path folder;

  private final List<String> log = new ArrayList<>();
  private RealService real;
  private MockBackend copy;

  @AfterEach
  void stop() {
    real.close();
    if (copy != null) {
      copy.close();
    }
  }

  private Capture capture(String service) throws IOException {
    real = new RealService(MockBackend.builder()
        .service("/odata/", SERVICES.resolve(service).resolve("metadata.xml")));
    return Capture.of(real.url("/odata/$metadata?sap-client=100")).progress(log::add);
  }

  private MockService served() {
    copy =
        MockBackend.builder().service("/odata/", folder.resolve("metadata.xml")).start();
    return copy.odata();
  }

  private String everything() throws IOException {
    StringBuilder text = new StringBuilder(String.join("\n", log));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private void assertSameAnswer(String url) {
    assertThat(real.get(copy.odata().url() + url).replace(copy.url(""), "/"))
        .as(url)
        .doesNotContain("\"error\"")
        .isEqualTo(real.get(real.backend.odata().url() + url).replace(real.backend.url(""), "/"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      shop-v2  | Orders?$expand=Items,Customer,Tags
      shop-v4  | Products?$expand=Reviews,Category($expand=Children)
      trips-v2 | Trips?$expand=to_Stop
      trips-v4 | Trips?$expand=Stops($expand=Notes)
      """)
  void theFilesAnswerAsTheServiceDid(String service, String expanded) throws IOException {
    Capture.Result result = capture(service).saveTo(folder);

    served().entitySets().forEach(this::assertSameAnswer);
    assertSameAnswer(expanded);
    assertSameAnswer("$metadata");
    assertThat(result.problems()).isEmpty();
    assertThat(real.requests)
        .allMatch(
            request -> request.method().equals("GET") && request.url().contains("sap-client=100"));
    assertThat(everything()).doesNotContain("127.0.0.1");
  }

  @Test
  void addsTheRowsThatTheFirstReferToAlsoWhereOnlyTheServiceKnowsThem() throws IOException {
    Capture capture = capture("farm-v4").rows(3).sets(List.of("Valves"));
    MockService service = real.backend.odata();
    service.relate("Tanks/Valves", Map.of("Code", "FittedTo"));
    service.addRow("Tanks", Map.of("Code", "Other"));
    service.addRow("Valves", Map.of("ID", 4, "FittedTo", "Other"));

    assertThat(capture.saveTo(folder)).isEqualTo(new Capture.Result(2, 5, List.of()));

    assertThat(served().rows("Tanks")).hasSize(2);
    assertSameAnswer("Valves?$top=3&$expand=Source");
    assertThat(log).contains("[1/1] Valves: 3 rows");
  }

  @Test
  void takesAnnotationsValueListsAndCodeLists() throws IOException {
    Path app = Path.of("src/test/resources/apps/orchard");
    real = new RealService(MockBackend.builder().app(app));
    real.canned.put("/sap/orchard/srvd/orchard/0001/labels.xml", new Canned(200, "", "<Edmx/>"));

    Capture.of(real.url("/sap/orchard/srvd/orchard/0001")).rows(1).saveTo(folder);

    served();
    assertThat(folder.resolve("annotations/labels.xml")).hasContent("<Edmx/>");
    assertThat(folder.resolve("srvd_f4/soil/0001/Lot/Soil/metadata.xml")).exists();
    assertThat(real.get(copy.url("srvd_f4/soil/0001;va='lot.soil'/Soils"))).contains("Clay");
    assertThat(folder.resolve("default/common/0001/Currencies.json"))
        .content()
        .contains("EUR", "USD");
  }

  @Test
  void asksGatewaysCatalogForAnnotations() throws IOException {
    real = new RealService(MockBackend.builder()
        .service("/sap/opu/odata/sap/SHOP", SERVICES.resolve("shop-v2/metadata.xml")));
    String catalog = "/sap/opu/odata/IWFND/CATALOGSERVICE;v=2/";
    real.canned.put(
        catalog + "ServiceCollection('SHOP_0002')/Annotations",
        new Canned(
            200,
            "",
            "{\"d\": {\"results\": [{\"TechnicalName\": \"SHOP_VAN\", \"Version\": \"0001\"}]}}"));
    real.canned.put(
        catalog + "Annotations(TechnicalName='SHOP_VAN',Version='0001')/$value",
        new Canned(200, "", "<Edmx/>"));

    Capture.of(real.url("/sap/opu/odata/sap/SHOP;v=2/")).sets(List.of("Sales")).saveTo(folder);

    assertThat(folder.resolve("annotations/SHOP_VAN.xml")).hasContent("<Edmx/>");
  }

  @Test
  void keepsCredentialsFromFilesLogsAndOtherServers() throws IOException {
    Capture capture = capture("farm-v4")
        .basicAuthentication("ada", "pass\"word-1")
        .cookies("SESSION=cookie-secret; lang=en");
    String basic = Base64.getEncoder().encodeToString("ada:pass\"word-1".getBytes(UTF_8));
    real.backend.odata().addRow("Tanks", Map.of("Code", "pass\"word-1 cookie-secret"));
    real.canned.put(
        "/odata/Lots",
        new Canned(403, "", "{\"error\": {\"message\": \"Not for Basic " + basic + "\"}}"));
    real.canned.put("/odata/Valves", new Canned(302, real.backend.url("odata/Valves"), ""));

    Capture.Result result = capture.saveTo(folder);

    assertThat(result.problems())
        .containsExactly(
            "[3/4] Valves cannot be read: it leads to "
                + real.backend.url("").replaceFirst("/$", "")
                + ", and no other server is asked. If that is a log-in page, log in with a browser and give its cookies",
            "[4/4] Lots cannot be read: the server answers 403, Not for Basic ***");
    assertThat(real.requests)
        .allMatch(request -> request.authorization().equals("Basic " + basic)
            && request.cookie().contains("cookie-secret"))
        .anyMatch(request -> request.url().contains("$skiptoken"));
    assertThat(real.backend.odata().operations(OperationPattern.anyOperation()))
        .noneMatch(operation -> operation.headers().containsKey("Authorization"));
    assertThat(everything()).contains("O'Neil").doesNotContain("word-1", "cookie-secret", basic);
  }

  @Test
  void leavesAServerThatPagesInCircles() throws IOException {
    Capture capture = capture("farm-v4").sets(List.of("Lots"));
    real.canned.put(
        "/odata/Lots",
        new Canned(200, "", "{\"value\": [], \"@odata.nextLink\": \"Lots?$skiptoken=a b\"}"));

    assertThat(capture.saveTo(folder).problems())
        .containsExactly("[1/1] Lots cannot be read: its next links lead to no end");
  }

  @Test
  void masksWithStandInsThatKeepTypesAndRelations() throws IOException {
    Capture capture = capture("farm-v4")
        .mask(List.of("Deliveries/ID", "Driver", "Weight", "Arrived", "Place", "Tanks/Code"))
        .overwrite(true);
    real.backend.odata().relate("Tanks/Valves", Map.of("Code", "FittedTo"));

    assertThat(capture.saveTo(folder).problems())
        .containsExactly(
            "Valve/FittedTo is not masked, but holds values that are masked elsewhere");

    String first = everything();
    assertThat(first).doesNotContain("000010", "O'Neil", "2024-05-01", "Clay");
    assertThat(served().warnings()).isEmpty();
    assertThat(real.get(copy.url("odata/Deliveries('ID_2')?$expand=Crates")))
        .contains(
            "\"Driver\":\"Driver_2\"", "\"DeliveryID\":\"ID_2\",\"Number\":1,\"Label\":\"plums\"");
    assertThat(real.get(copy.url("odata/Tanks('Code_1')/Valves/$count"))).isEqualTo("2");
    log.clear();
    capture.saveTo(folder);
    assertThat(everything()).isEqualTo(first);
  }

  @Test
  void writesNothingWhenANameIsWrongOrAFileIsInTheWay() throws IOException {
    Capture capture = capture("farm-v4");

    assertThatThrownBy(() -> capture.mask(List.of("Drivr")).saveTo(folder))
        .hasMessageStartingWith("There is no property 'Drivr' to mask. The nearest are: Driver");
    assertThatThrownBy(() -> capture.mask(List.of()).sets(List.of("Tank")).saveTo(folder))
        .hasMessageStartingWith("The service has no entity set 'Tank'");
    Path mine = Files.writeString(
        Files.createDirectory(folder.resolve("mockdata")).resolve("Lots.json"), "mine");
    assertThatThrownBy(() -> capture.sets(List.of()).saveTo(folder))
        .hasMessageStartingWith(mine + " exists, so nothing was written");

    assertThat(folder.resolve("metadata.xml")).doesNotExist();
    assertThat(mine).hasContent("mine");
  }
}
