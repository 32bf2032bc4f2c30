package io.github.opa4j.reports.internal.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SourceMapTest {
  private static String encoded(int number) {
    StringBuilder digits = new StringBuilder();
    int bits = Math.abs(number) * 2 + (number < 0 ? 1 : 0);
    do {
      int digit = bits % 32 + (bits >= 32 ? 32 : 0);
      digits.append(
          Base64.getEncoder().encodeToString(new byte[] {(byte) (digit << 2)}).charAt(0));
      bits /= 32;
    } while (bits > 0);
    return digits.toString();
  }

  private static String place(SourceMap map, int line, int column) {
    return map.originOf(line, column)
        .map(origin -> origin.source().name() + ":" + origin.line() + ":" + origin.column())
        .orElse("nowhere");
  }

  @Property(seed = "1", tries = 200)
  void readsStepsForwardAndBack(
      @ForAll @Size(min = 1, max = 20) List<@IntRange(max = 2_000_000) Integer> lines) {
    String mappings = IntStream.range(0, lines.size())
        .mapToObj(index ->
            "AA" + encoded(lines.get(index) - (index == 0 ? 0 : lines.get(index - 1))) + "A")
        .collect(Collectors.joining(";"));

    SourceMap map = new SourceMap("{\"sources\": [\"a.ts\"], \"mappings\": \"" + mappings + "\"}");

    assertThat(IntStream.range(0, lines.size())
            .mapToObj(line -> map.originOf(line, 3).orElseThrow().line()))
        .isEqualTo(lines);
  }

  @Test
  void shiftsOnlyTheFirstLineOfASectionAndKnowsCodeWithoutASource() {
    SourceMap map = new SourceMap("""
        {"sections": [{"offset": {"line": 2, "column": 10},
          "map": {"sourceRoot": "src", "sources": ["a.ts"], "mappings": "AAAA,IAAI,E;AACJ"}}]}""");

    assertThat(List.of(
            place(map, 2, 9),
            place(map, 2, 13),
            place(map, 2, 14),
            place(map, 2, 16),
            place(map, 3, 0)))
        .containsExactly("nowhere", "src/a.ts:0:0", "src/a.ts:0:4", "nowhere", "src/a.ts:1:0");
  }

  @Test
  void refusesWhatIsDamaged() {
    for (String text : List.of(
        "<html>", "{\"mappings\": \"A*\"}", "{\"mappings\": \"AAAA\"}", "{\"sections\": 1}")) {
      assertThatThrownBy(() -> new SourceMap(text)).hasMessage("its source map is damaged");
    }
  }
}
