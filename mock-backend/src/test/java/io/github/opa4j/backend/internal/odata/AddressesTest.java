package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
  private final Client farm = new Client(Fixtures.FARM);

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      Deliveries/000020                                   | Driver | Ada
      Deliveries/000010/Crates/255                        | Label  | pears
      Deliveries/000010/Crates/255/Delivery/Driver        | value  | O'Neil
      Tanks/it's%20a%2Fb;(c)                              | Code   | it's a/b;(c)
      Tanks('it''s a/b;(c)');v=2/Code                     | value  | it's a/b;(c)
      Lots(PlaceCode='N1')                                | Crop   | Oats
      Lots('N1')?$select=Crop                             | Place/Code | N1
      Lots(PlaceCode=@a)?@a='N1'                          | Crop   | Oats
      Deliveries?$apply=search(O'Neil)/groupby((Driver))  | Driver | [O'Neil]
      Deliveries?$apply=concat(search(O'Neil),search(Ada))/filter(Driver ne 'a)') | Driver | [O'Neil, Ada]
      Deliveries?$search='O''Neil'                        | ID     | [000010]
      Deliveries('000010')?$expand=Crates($search=it's OR pears;$select=Label) | Crates/Label | [pears]
      """)
  void leadWhereTheSpecSays(String url, String path, String value) {
    assertThat(farm.get(url).show(path)).isEqualTo(value);
  }

  @Test
  void keysAsSegmentsWorkForWritesAndOnlyInV4() {
    farm.send("PATCH", "Valves/1", "{`FittedTo`:`T9`}").expect(200);
    farm.send("DELETE", "Valves/2", "").expect(204);

    assertThat(farm.get("Valves").show("FittedTo")).startsWith("[T9, it's");
    assertThat(farm.get("Valves/2").error()).isEqualTo("404 There is no entity at Valves(2)");
    assertThat(new Client(Fixtures.TRIPS_V4).get("Trips/1/true").show("IsActiveEntity"))
        .isEqualTo("true");
    assertThat(new Client(Fixtures.TRIPS_V4).get("Trips/1").error())
        .isEqualTo("400 A key of Trips needs a fitting segment for each of: ID, IsActiveEntity");
    new Client(Fixtures.SHOP_V2).get("Orders/1").expect(404);
  }

  @Test
  void aKeyInsideAComplexValueStays() {
    assertThat(farm.send("PATCH", "Lots('N1')", "{`Place`:{`Code`:`X`,`Soil`:`Sand`}}")
            .show("Place"))
        .isEqualTo("{Code=N1, Soil=Sand}");
  }
}
