package io.github.opa4j.reports.internal.scripts;

import static io.github.opa4j.reports.internal.model.Counter.Kind.FUNCTION;
import static io.github.opa4j.reports.internal.model.Counter.Kind.STATEMENT;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WrittenCodeTest {
  private final WrittenCode code = new WrittenCode("""
      import {
        total,
      } from "./sums";
      /** @namespace shop */
      export default class Cart extends Controller {
        public async onPay() {
          import("./bank");
          return total(1);
        }
        _check() {}
      }
      """);

  @Test
  void keepsWhatTheAuthorWrote() {
    assertThat(code.starts(STATEMENT, 4, 21)).isTrue();
    assertThat(code.starts(FUNCTION, 5, 20)).isTrue();
    assertThat(code.starts(STATEMENT, 6, 4)).isTrue();
    assertThat(code.starts(STATEMENT, 7, 4)).isTrue();
    assertThat(new WrittenCode("").starts(STATEMENT, 3, 0)).isTrue();
  }

  @Test
  void dropsWhatACompilerAddsForImportsExportsAndFields() {
    assertThat(code.starts(STATEMENT, 1, 2)).isFalse();
    assertThat(code.starts(STATEMENT, 3, 0)).isFalse();
    assertThat(code.starts(FUNCTION, 4, 45)).isFalse();
    assertThat(code.starts(STATEMENT, 8, 2)).isFalse();
    assertThat(code.starts(STATEMENT, 10, 1)).isFalse();
  }

  @Test
  void namesMethodsAsTheyAreWritten() {
    assertThat(code.nameAt(5, "_onPay")).isEqualTo("onPay");
    assertThat(code.nameAt(9, "_check")).isEqualTo("_check");
    assertThat(code.nameAt(9, "__check")).isEqualTo("_check");
  }
}
