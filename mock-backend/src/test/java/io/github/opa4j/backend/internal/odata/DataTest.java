package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTest {
  private static final ServiceDefinition EMPTY = ServiceDefinition.parse(
      Fixtures.bytes(Fixtures.FOLDER.resolve("shop-v2/metadata.xml")), List.of());

  private final Client shop = new Client(Fixtures.SHOP_V2);

  @Test
  void hasNoWarningsForCleanData() {
    assertThat(List.of(Fixtures.SHOP_V2, Fixtures.SHOP_V4, Fixtures.TRIPS_V2, Fixtures.TRIPS_V4))
        .flatMap(ServiceDefinition::warnings)
        .isEmpty();
  }

  @Test
  void keepsFaultyDataAndWarnsOncePerCause() {
    ServiceDefinition definition =
        EMPTY.withRows(Map.of("Spare", List.of(), "order", Fixtures.rows("""
        [{`OrderID`:`A`,`Status`:`open`,`Total`:1.234},{`OrderID`:2,`Status`:`done`,`Placed`:`01/02/2024`},{`OrderID`:2},{}]
        """)));
    Client sloppy = new Client(definition);

    assertThat(definition.warnings())
        .containsExactly(
            "The rows of Spare are not used: no entity set goes by that name.",
            "Orders: OrderID is not of type Edm.Int32 (1 row, such as 'A').",
            "Orders: Total has more decimals than its Scale of 2 (1 row, such as '1.234').",
            "Orders: Status is not in the metadata (2 rows, such as 'open').",
            "Orders: Placed has day and month in unknown order (month first is assumed; write yyyy-MM-dd) (1 row, such as '01/02/2024').",
            "Orders: OrderID is a key, but has no value, so one is generated (1 row).",
            "Orders: the key repeats that of an earlier row (1 row, such as '(2)').");
    assertThat(sloppy.get("Orders").show("OrderID")).isEqualTo("[A, 2, 2, 3]");
    assertThat(sloppy.get("Orders('A')").show("Total")).isEqualTo("1.234");
    assertThat(sloppy
            .get("Orders?$filter=Status eq 'done' or Status eq open&$orderby=Status")
            .show("Status"))
        .isEqualTo("[done, open]");
    sloppy.send("MERGE", "Orders('A')", "{`OrderID`:`A`,`Status`:`done`}").expect(204);
    sloppy.service.replaceRows("Orders", List.of());
    assertThat(sloppy.get("Orders?$orderby=Status").show("")).isEqualTo("[]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/Date(1709213400000)/",
        "\\/Date(1709213400000+0000)\\/",
        "/Date(1709217000000+0060)/",
        "1709213400000",
        "2024-02-29T13:30:00",
        "2024-02-29T13:30Z",
        "2024-02-29 13:30:00.0000000",
        "2024-02-29T14:30:00+01:00",
        "2024-02-29T08:30:00-0500",
        "2024/02/29 13:30",
        "20240229133000",
        "29.02.2024 13:30",
        "2/29/2024, 1:30:00 PM",
        "29/02/2024 13:30",
        "Thu, 29 Feb 2024 13:30:00 GMT",
        "Thu Feb 29 2024 14:30:00 GMT+0100 (Central European Time)",
        "February 29, 2024 13:30:00",
        "datetime'2024-02-29T13:30:00'"
      })
  void readsEveryDateForm(String date) {
    assertThat(shop.service
            .replaceRows("Orders", List.of(Map.of("OrderID", 1, "Placed", date)))
            .list())
        .isEmpty();
    assertThat(shop.get("Orders(1)").show("Placed")).isEqualTo("/Date(1709213400000)/");
  }

  @Test
  void typesCsvTextAndJavaValues() {
    shop.service.replaceRows(
        "Orders",
        List.of(
            Map.of(
                "ORDERID", "1", "Note", "007", "Total", "1.234,50", "Paid", "TRUE", "Placed", ""),
            Map.of(
                "OrderID",
                2L,
                "Note",
                7,
                "Total",
                0.1,
                "Paid",
                false,
                "Placed",
                LocalDate.of(1970, 1, 2))));

    assertThat(shop.service.rows("Orders"))
        .map(row -> Stream.of("OrderID", "Note", "Total", "Paid", "Placed")
            .map(row::get)
            .toList())
        .containsExactly(
            Arrays.asList(1, "007", new BigDecimal("1234.50"), true, null),
            List.of(
                2, "7", new BigDecimal("0.1"), false, OffsetDateTime.parse("1970-01-02T00:00Z")));
  }

  @Test
  void movesInlineDataToItsSetsWithoutRepeatingIt() {
    Client inline = new Client(
        EMPTY.withRows(
            Map.of(
                "Customers",
                    Fixtures.rows(
                        "[{`CustomerID`:`a`,`Name`:`A`,`Orders`:[{`OrderID`:1},{`OrderID`:2,`Items`:[{`Position`:1}]}]}]"),
                "Orders",
                    Fixtures.rows(
                        "[{`OrderID`:1,`Note`:`own`},{`OrderID`:3,`Customer`:{`CustomerID`:`b`,`Name`:`B`}}]"))));

    assertThat(inline.get("Orders?$expand=Customer").show("Customer/Name")).isEqualTo("[A, B, A]");
    assertThat(inline.get("Customers('a')/Orders").show("Note")).isEqualTo("[own, null]");
    assertThat(inline.get("Items").show("OrderID")).isEqualTo("[2]");
  }

  @Test
  void keepsInlineRowsThatDifferUnderOneKey() {
    ServiceDefinition definition = EMPTY.withRows(Map.of("Customers", Fixtures.rows("""
        [{`CustomerID`:`a`,`Name`:`A`,`Orders`:[{`OrderID`:1,`Note`:`x`}]},
         {`CustomerID`:`b`,`Name`:`B`,`Orders`:[{`OrderID`:1,`Note`:`y`}]}]
        """)));

    assertThat(new Client(definition).get("Customers?$expand=Orders").show("Orders/Note"))
        .isEqualTo("[[x], [y]]");
    assertThat(definition.warnings())
        .containsExactly("Orders: the key repeats that of an earlier row (1 row, such as '(1)').");
  }

  @Test
  void letsTheNestedValuesOfATestWin() {
    shop.service.replaceRows(
        "Orders", Fixtures.rows("[{`OrderID`:2,`Items`:[{`Position`:1,`Quantity`:99}]}]"));

    assertThat(shop.get("Orders(2)/Items").show("Quantity")
            + shop.get("Orders(2)/Items").show("Product"))
        .isEqualTo("[99][Tea]");
  }

  @Test
  void givesAllRowsInV2WhereNothingTellsWhatIsRelated() {
    Client unrelated = new Client(EMPTY.withRows(Map.of(
        "Orders",
        Fixtures.rows("[{`OrderID`:1}]"),
        "Tags",
        Fixtures.rows("[{`Label`:`a`},{`Label`:`b`}]"))));

    unrelated.send("POST", "Orders", "{`Tags`:[{`Label`:`c`}]}").expect(201);

    assertThat(unrelated.get("Orders?$expand=Tags").show("Tags/Label"))
        .isEqualTo("[[a, b, c], [c]]");
  }

  @Test
  void findsSloppyKeysAsUi5SpellsThem() {
    shop.service.replaceRows("Orders", Fixtures.rows("[{`OrderID`:`Order_1`}]"));
    Client trips = new Client(ServiceDefinition.parse(
            new String(Fixtures.bytes(Fixtures.FOLDER.resolve("trips-v4/metadata.xml")), UTF_8)
                .replace("Int32", "Guid")
                .getBytes(UTF_8),
            List.of())
        .withRows(
            Map.of("Trips", Fixtures.rows("[{`ID`:`1-a`},{`ID`:`2`},{`ID`:`trip3`},{`ID`:`4`}]"))));

    shop.get("Orders(Order_1)").expect(200);
    trips.get("Trips(ID=1-a,IsActiveEntity=true)").expect(200);
    assertThat(trips.get("Trips?$filter=ID eq 1-a or ID eq 2 or ID eq trip3").show("ID"))
        .isEqualTo("[1-a, 2, trip3]");
  }

  @Test
  void readsComplexValuesFromColumns() {
    assertThat(shop.service
            .replaceRows(
                "Customers",
                List.of(Map.of("CustomerID", "a", "Name", "A", "Address_City", "Bonn")))
            .list())
        .isEmpty();
    assertThat(shop.get("Customers('a')").show("Address/City")).isEqualTo("Bonn");
  }

  @Test
  void keepsLinksWhenATestReplacesTheirTargets() {
    shop.service.replaceRows("Tags", List.of(Map.of("Label", "rush")));

    assertThat(shop.get("Orders?$expand=Tags").show("Tags/Label")).isEqualTo("[[rush], [], []]");
  }

  @Test
  void sharesNothingBetweenServicesAndResets() {
    shop.send("DELETE", "Orders(1)", "").expect(204);
    shop.service.onCall("Turnover", call -> 1);
    assertThat(new Client(Fixtures.SHOP_V2).service.rows("Orders")).hasSize(3);

    shop.service.reset();

    assertThat(shop.get("Orders(1)/Items").show("Product")).isEqualTo("[Tea, Milk]");
    shop.get("Turnover").expect(501);
  }

  @Test
  void generatesRepeatableRowsThatFitAndRelate() {
    ServiceDefinition given = EMPTY.withRows(
        Map.of("Customers", Fixtures.rows("[{`CustomerID`:`a`,`Name`:`A`}]"), "Files", List.of()));
    Client generated = new Client(given.withGeneratedRows(6, 1));
    String orders = generated.get("Orders").text();

    assertThat(generated.get("Customers?$expand=Orders").show("Orders/OrderID"))
        .isEqualTo("[[1, 2, 3, 4, 5, 6]]");
    assertThat(generated.get("Orders(2)/Items").show("Position")).isEqualTo("[4, 5, 6]");
    assertThat(generated.service.rows("Files")).isEmpty();
    assertThat(new Client(given.withGeneratedRows(6, 1)).get("Orders").text()).isEqualTo(orders);
    assertThat(new Client(given.withGeneratedRows(6, 2)).get("Orders").text()).isNotEqualTo(orders);
  }

  @Test
  void matchesValuesByMeaning() {
    assertThat(ODataService.matches(
            Map.of("a", 5, "b", "2024-01-31"),
            Map.of("a", new BigDecimal("5.00"), "b", LocalDate.of(2024, 1, 31), "c", 1)))
        .isTrue();
    assertThat(ODataService.matches("5", "5.0")).isFalse();
    assertThat(ODataService.matches(List.of(1), List.of(1, 2))).isFalse();
  }
}
