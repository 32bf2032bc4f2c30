package io.github.opa4j.controls.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RowPairsTest {
  private static RowPairs pairs(String expected, String actual) {
    return new RowPairs(
        expected.length(),
        actual.length(),
        (e, a) -> expected.charAt(e) == '*' || expected.charAt(e) == actual.charAt(a));
  }

  @Test
  void twoRowsAlikeNeedTwo() {
    assertThat(pairs("aa", "ab").inAnyOrder()).hasSize(1);
    assertThat(pairs("aa", "aba").inAnyOrder()).containsOnlyKeys(0, 2);
  }

  @Test
  void aLooseRowGivesWayToAnExactOne() {
    assertThat(pairs("*a", "ab").inAnyOrder()).isEqualTo(Map.of(0, 1, 1, 0));
  }

  @Test
  void inOrderKeepsTheLongestRun() {
    assertThat(pairs("abcd", "dabc").inOrder()).isEqualTo(Map.of(1, 0, 2, 1, 3, 2));
  }

  @Test
  void rowsThatWouldMatchAnythingAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> RowKey.cells(Map.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> RowKey.text(" "));
    assertThatIllegalArgumentException().isThrownBy(() -> RowKey.index(-1));
  }
}
