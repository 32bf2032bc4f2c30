package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
  private static final String ROWS =
      "[{\"ID\": 1, \"Name\": \"Crème; \\\"A\\\"\"}, {\"ID\": 2, \"Name\": null}]";

  @RegisterExtension
  static final Apps APP = new Apps();

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      mockdata/Products.json | %s
      mockdata/products.JSON | {"d": {"__count": "2", "results": %s}}
      mockdata/Product.json  | {"d": %s}
      data/Products.json     | {"@odata.context": "$metadata#Products", "value": %s}
      MockData/Products.json | {"Products": %s}
      mockdata/all.json      | {"Suppliers": [], "Product": %s}
      mockdata.json          | {"Products": {"results": %s}}
      Products.json          | /* edited */ %s
      """)
  void readsEveryShapeOfJson(String file, String envelope) {
    assertTwoProducts(APP.file("localService/" + file, envelope.formatted(ROWS)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEveryEncoding(String encoding) {
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    assertTwoProducts(APP.file(
        "localService/data/Products.json",
        (mark + ROWS + "\r\n").getBytes(Charset.forName(encoding))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Name\n1,\"Crème; \"\"A\"\"\"\n2,",
        "\uFEFFsep=;\r\nid; name;\r\n1; \"Crème; \"\"A\"\"\";\r\n;;\r\n2;;\r\n\r\n",
        "Our \"products\n\nID\tName\r1\tCrème; \"A\"\r# more\rID\tName\r2\t"
      })
  void readsCsvAsSpreadsheetsSaveIt(String csv) {
    assertTwoProducts(APP.file("localService/data/my.shop-Products.csv", csv));
  }

  @Test
  void givesCsvValuesTheirTypes() {
    APP.file(
        "localService/data/Products.csv",
        "ID;Name;Price;Released;InStock\n7;\"\";1,5;2024-01-31;TRUE\n8;null;NULL;\"\";");
    List<Map<String, Object>> rows = serve(APP).rows("Products");
    assertThat(rows.get(0).values())
        .map(String::valueOf)
        .containsExactly("7", "", "1.5", "2024-01-31T00:00Z", "true");
    assertThat(rows.get(1).values()).containsExactly(8, "null", null, null, null);
  }

  @Test
  void learnsTheOrderOfDayAndMonthFromTheColumn() {
    APP.file(
        "localService/data/Products.csv",
        "ID;Released;Price\n1;5/11/2023 9:30;1 234,5\n2;31/01/2024;0");
    MockService service = serve(APP);
    assertThat(service.rows("Products").get(0).values())
        .map(String::valueOf)
        .contains("2023-11-05T09:30Z", "1234.5");
    assertThat(service.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      1.200     | 2,50     | 1200    |
      1,200     | 2,50     | 1.200   |
      1,200     | 2.5      | 1200    |
      1.200     | 2.5      | 1.200   |
      1.200     | 1.234,50 | 1200    |
      1.200.300 | 2        | 1200300 |
      1.200     | 2        | 1.200   | Products.csv: Price has 1.200, which is read with a decimal point. If it means 1200, write that
      """)
  void learnsTheDecimalMarkFromTheColumn(
      String first, String second, BigDecimal price, String warning) {
    MockService service =
        serve(APP.file("localService/data/Products.csv", "ID;Price\n1;" + first + "\n2;" + second));

    assertThat((BigDecimal) service.rows("Products").get(0).get("Price"))
        .isEqualByComparingTo(price);
    assertThat(service.warnings()).isEqualTo(warning == null ? List.of() : List.of(warning));
  }

  @Test
  void learnsTheOrderOfDayAndMonthInJsonToo() {
    APP.file(
        "localService/data/Products.json",
        "[{\"ID\": 1, \"Released\": \"05/11/2023\"}, {\"ID\": 2, \"Released\": \"31/01/2024\"}]");
    assertThat(serve(APP).rows("Products").get(0).get("Released")).hasToString("2023-11-05T00:00Z");
  }

  @Test
  void refusesCsvInUtf16WithoutAMark() {
    APP.file(
        "localService/data/Products.csv", "ID,Name\n1,Tea".getBytes(StandardCharsets.UTF_16LE));
    assertThatThrownBy(() -> serve(APP))
        .hasMessageEndingWith("Save it as UTF-8, or as UTF-16 with a byte order mark");
  }

  @Test
  void learnsItFromOtherColumnsWhereItsOwnDoesNotTell() {
    APP.file("localService/data/Products.csv", "ID;Price\n1.000;2,50");
    assertThat(serve(APP).rows("Products")).extracting("ID").containsExactly(1000);
  }

  @Test
  void namesTheLineAndColumnOfABrokenFile() {
    assertBroken(
        "data/Products.csv",
        "ID,Name\n1,\"Milk\" 2%",
        ", line 2, column 10: text follows a closing quote");
    assertBroken("data/Products.json", "[\n  {\"ID\": 1}\n  {}]", ", line 3, column ");
    assertBroken("data/Products.json", "[{}, 5]", ": row 2 of Products is 5, not an object");
    assertBroken(
        "data/Products.csv",
        "ID,Name\n1,\"Milk\n2,Tea",
        ", line 2, column 3: the quote is never closed");
    assertBroken(
        "data/Products.csv",
        "ID,Name\n1,Milk,fresh",
        ", line 2, column 8: this value has no column");
    assertBroken(
        "data/Products.csv", "ID,Name,id", ", line 1, column 9: there is a column ID already");
    assertBroken("data/Products.csv", "1,Milk", ", line 1, column 1: no line names the columns");
    assertBroken("metadata.xml", "<Edmx>\n<EntityContainer >\n</Edmx>", ", line 3, column ");
  }

  @Test
  void namesABrokenAnnotationFile() {
    APP.manifest(
            "'m': {'uri': '/m', 'settings': {'annotations': ['a']}}, 'a': {'uri': 'a.xml', 'type': 'ODataAnnotation'}",
            "")
        .file("a.xml", "<Edmx>");
    assertThat(serve(APP).warnings().get(0))
        .startsWith(APP.path("a.xml") + " is broken")
        .contains("line 1, column 7");
  }

  @Test
  void warnsOfFilesThatAreNotRead() {
    APP.file("localService/data/Products.json", "")
        .file("localService/data/Product.json", "[{\"ID\": 1}]")
        .file("localService/data/Supliers.json", "[]")
        .file("localService/data/Products.js", "");
    MockService service = serve(APP);
    assertThat(service.rows("Products")).isEmpty();
    assertThat(service.warnings())
        .containsExactly(
            "Product.json is not read: another file has the rows of Products",
            "Supliers.json is not read: no entity set or type has that name",
            "Products.js is not run: give rows as JSON or CSV, and behaviour with onCall");
  }

  @Test
  void generatesRowsOnlyForSetsWithoutAFile() {
    APP.metadata("localService/metadata.xml").file("localService/data/Products.json", "[]");
    assertThat(APP.serve().odata().rows("Suppliers")).isEmpty();
    MockService generated = APP.serve(builder -> builder.generatedRows(7)).odata();
    assertThat(generated.rows("Suppliers")).hasSize(7);
    assertThat(generated.rows("Products")).isEmpty();
  }

  @Test
  void aResetReadsNoFile() throws Exception {
    MockBackend backend = APP.metadata("localService/metadata.xml")
        .file("localService/data/Products.json", ROWS)
        .serve();
    Files.delete(APP.path("localService/data/Products.json"));
    Files.delete(APP.path("localService/metadata.xml"));
    backend.odata().replaceRows("Products", List.of());
    backend.reset();
    assertThat(backend.odata().rows("Products")).hasSize(2);
  }

  private static MockService serve(Apps app) {
    return app.metadata("localService/metadata.xml").serve().odata();
  }

  private static void assertTwoProducts(Apps app) {
    MockService service = serve(app);
    assertThat(service.rows("Products"))
        .extracting("ID", "Name")
        .containsExactly(tuple(1, "Crème; \"A\""), tuple(2, null));
    assertThat(service.warnings()).isEmpty();
  }

  private static void assertBroken(String file, String content, String message) {
    APP.fresh().metadata("localService/metadata.xml").file("localService/" + file, content);
    assertThatThrownBy(APP::serve)
        .isInstanceOf(BackendSetupException.class)
        .hasMessageStartingWith(APP.path("localService/" + file) + message);
  }
}
