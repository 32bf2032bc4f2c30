package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a real service refuses, though a data file may hold it. */
class StrictnessTest {
  private final Client v2 = new Client(Fixtures.SHOP_V2);
  private final Client v4 = new Client(Fixtures.SHOP_V4);
  private final Client farm = new Client(Fixtures.FARM);

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      2 | Orders?$filter=contains(Note,'a')       | OData V2 has no 'contains'; use substringof('text',Property)
      2 | Orders?$filter=OrderID in (1,2)         | OData V2 has no 'in'; use eq and or
      2 | Orders?$count=true                      | OData V2 has no '$count'; use $inlinecount=allpages
      2 | Orders?$search=a                        | OData V2 has no '$search'; use search
      2 | Orders?$apply=top(1)                    | OData V2 has no '$apply'
      2 | Orders?$filter=Items/any()              | OData V2 has no 'any'
      2 | Orders(1)/Customer/$ref                 | OData V2 has no '$ref'; use $links
      2 | Orders?$expand=Items($top=1)            | OData V2 has no options within $expand; write paths such as Items/Product
      2 | Orders?$filter=Placed gt 2024-01-01     | '2024-01-01' is no literal of OData V2, which writes guid'...', datetime'...' and time'...'
      2 | Customers(5)                            | '5' is not of type Edm.String; a string needs single quotes
      4 | Products?$filter=substringof('a',Name)  | OData V4 has no 'substringof'; use contains(Property,'text')
      4 | Products?$inlinecount=allpages          | OData V4 has no '$inlinecount'; use $count=true
      4 | Categories?$expand=Products($inlinecount=allpages) | OData V4 has no '$inlinecount'; use $count=true
      4 | Products(1)/$links/Category             | OData V4 has no '$links'; use $ref
      4 | Products?$filter=Price gt 1.5m          | '1.5m' is no literal of OData V4, which writes numbers, GUIDs, dates and times bare
      4 | Products(1L)                            | '1L' is no literal of OData V4, which writes numbers, GUIDs, dates and times bare
      4 | Products?$apply=filter(Name eq 'a)/top(1) | 'filter(Name eq 'a)/top(1)' has a quote or bracket without its partner
      """)
  void refusesWhatOnlyTheOtherVersionHas(int version, String url, String message) {
    assertThat((version == 2 ? v2 : v4).get(url).error()).isEqualTo("400 " + message);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      `Driver`:5                             | Driver of Deliveries is not of type Edm.String: '5'
      `Driver`:true                          | Driver of Deliveries is not of type Edm.String: 'true'
      `Arrived`:1714550400001                | Arrived of Deliveries is not of type Edm.DateTimeOffset: '1714550400001'
      `Weight`:123456789.12345               | Weight of Deliveries has more decimals than its Scale of 2: '123456789.12345'
      `Weight`:`1000`                        | Weight of Deliveries has more digits than its Precision of 5 allows: '1000'
      `Arrived`:`2024-05-01T08:00:00.5Z`     | Arrived of Deliveries has more decimals than its Precision of 0: '2024-05-01T08:00:00.5Z'
      `Marks`:[`long`]                       | Marks of Deliveries is longer than its MaxLength of 3: 'long'
      `Crates`:[{`Number`:9,`Label`:1}]      | Label of Crate is not of type Edm.String: '1'
      """)
  void holdsAClientToTypesAndFacets(String member, String message) {
    assertThat(farm.send("POST", "Deliveries", "{" + member + "}").error())
        .isEqualTo("400 " + message);
    assertThat(farm.send("PATCH", "Deliveries('000010')", "{" + member + "}").error())
        .isEqualTo("400 " + message);
  }

  @Test
  void takesWhatFitsAndChecksParameters() {
    farm.send("POST", "Deliveries", "{`Weight`:`999.9900`,`Arrived`:`2024-05-01T08:00:00.000Z`}")
        .expect(201);
    assertThat(
            farm.send("POST", "Deliveries/Farm.begin", "{`Driver`:`Too long`}").error())
        .isEqualTo("400 Driver of begin is longer than its MaxLength of 5: 'Too long'");
  }

  @Test
  void forgivesDataAndTests() {
    assertThat(farm.service
            .replaceRows(
                "Deliveries",
                Fixtures.rows("[{`ID`:1,`Weight`:1234.5,`Arrived`:`2024-05-01T08:00:00.5Z`}]"))
            .list())
        .containsExactly(
            "Deliveries: Weight has more digits than its Precision of 5 allows (1 row, such as '1234.5').",
            "Deliveries: Arrived has more decimals than its Precision of 0 (1 row, such as '2024-05-01T08:00:00.5Z').");
    farm.send("PATCH", "Deliveries('1')", "{`Weight`:1234.5}").expect(200);
    farm.service.updateRow(
        "Deliveries", Map.of("ID", 1), Map.of("Driver", 7, "Arrived", Instant.ofEpochMilli(1500)));

    assertThat(farm.get("Deliveries('1')").text())
        .contains("`Driver`:`7`,`Weight`:1234.5,`Arrived`:`1970-01-01T00:00:01Z`");
  }

  @Test
  void keepsTheFacetsOfWhatItFillsIn() {
    Reply created = farm.send("POST", "Deliveries", "{`Crates`:[{}]}");

    assertThat(created.show("ID")).isEqualTo("000021");
    assertThat(created.show("Arrived")).matches(".*T\\d\\d:\\d\\d:\\d\\dZ");
    assertThat(created.show("Crates/Number")).as("255 is the last byte").isEqualTo("[2]");
  }

  @Test
  void v2ExpandsOnlyWhatIsSelected() {
    assertThat(v2.get("Orders(1)?$expand=Items,Customer/Orders&$select=OrderID,Customer/Name")
            .text())
        .contains("`Name`")
        .doesNotContain("`Items`", "`Orders`");
  }

  @Test
  void v2WritesMillisecondsInAKeyAsUi5Does() {
    assertThat(Fixtures.SHOP_V2
            .seed()
            .dialect()
            .literal(OffsetDateTime.parse("2024-01-01T10:00:00.1Z"), Primitive.DATE_TIME))
        .isEqualTo("datetime'2024-01-01T10:00:00.100'");
  }
}
