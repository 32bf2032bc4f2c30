package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataCellsTest {
  private final Map<String, Object> row = new HashMap<>(Map.of(
      "Price",
      new BigDecimal("9.50"),
      "Code",
      "007",
      "Day",
      OffsetDateTime.parse("2030-03-04T00:00Z"),
      "Address",
      Map.of("City", "Riga")));

  @ParameterizedTest
  @CsvSource({
    "Price, 9.5, true",
    "Price, 9.51, false",
    "Price, cheap, false",
    "Code, 007, true",
    "Code, 7, false",
    "Day, 2030-03-04, true",
    "Day, 2030-03-04T01:00+01:00, true",
    "Day, 2030-03-04T01:00, false",
    "Address/City, Riga, true",
    "Note, '', true",
    "Nope, '', false"
  })
  void comparesByMeaning(String name, String cell, boolean expected) {
    row.put("Note", null);

    assertThat(DataCells.has(row, name, cell)).isEqualTo(expected);
  }
}
