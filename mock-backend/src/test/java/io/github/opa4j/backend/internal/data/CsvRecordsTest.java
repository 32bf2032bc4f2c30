package io.github.opa4j.backend.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CsvRecordsTest {
  @Provide
  Arbitrary<List<List<String>>> tables() {
    return Arbitraries.strings()
        .withChars("a,;\t|\" \n#é")
        .ofMaxLength(5)
        .injectNull(0.2)
        .list()
        .ofMinSize(2)
        .ofMaxSize(4)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<Character> separators() {
    return Arbitraries.of(',', ';', '\t', '|');
  }

  @Property(seed = "1", tries = 500)
  void readsBackWhatWasWritten(
      @ForAll("tables") List<List<String>> table,
      @ForAll("separators") char separator,
      @ForAll boolean spaces) {
    String gap = spaces ? " " : "";
    String text = table.stream()
        .map(row -> row.stream()
            .map(CsvRecordsTest::written)
            .collect(Collectors.joining(gap + separator + gap)))
        .collect(Collectors.joining("\r\n", "title\n", "\n"));

    List<List<String>> read = new ArrayList<>();
    for (CsvRecords records = new CsvRecords(text, separator, 1); records.hasNext(); ) {
      read.add(records.next().stream()
          .map(cell -> cell.isBlank() ? null : cell.text())
          .toList());
    }

    assertThat(read).isEqualTo(table);
  }

  @Property(seed = "1", tries = 1000)
  void readsAnyTextOrNamesAPlace(@ForAll("noise") String text) {
    try {
      for (CsvRecords records = new CsvRecords(text, ',', 0); records.hasNext(); ) {
        records
            .next()
            .forEach(
                cell -> assertThat(cell.quoted()).isEqualTo(text.startsWith("\"", cell.offset())));
      }
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("line \\d+, column \\d+: .*quote.*");
    }
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("a,\" \n").ofMaxLength(12);
  }

  private static String written(String value) {
    return value == null
        ? ""
        : value.matches("[aé]+") ? value : '"' + value.replace("\"", "\"\"") + '"';
  }
}
