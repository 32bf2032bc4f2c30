package io.github.opa4j.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypedTextTest {
  @Test
  void aFieldMayFormatWhatIsTyped() {
    assertThat(TypedText.readsAs("DE12 3456 __", "de123456")).isTrue();
    assertThat(TypedText.readsAs("1,000", "1000")).isTrue();
  }

  @Test
  void itMayNotLoseKeepOrSwapCharacters() {
    assertThat(TypedText.readsAs("abc", "abcd")).isFalse();
    assertThat(TypedText.readsAs("oldnew", "new")).isFalse();
    assertThat(TypedText.readsAs("ba", "ab")).isFalse();
    assertThat(TypedText.readsAs("1.00", "100")).isFalse();
    assertThat(TypedText.readsAs("-100", "100")).isFalse();
    assertThat(TypedText.readsAs("15", "1.5")).isFalse();
  }
}
