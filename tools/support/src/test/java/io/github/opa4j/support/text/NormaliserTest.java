package io.github.opa4j.support.text;

import static io.github.opa4j.support.text.Normaliser.normalise;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NormaliserTest {
  @Test
  void dropsWhatIsUnseenBeforeItJoinsSpaces() {
    assertThat(normalise("\u200e Fehl\u00adbuchung \u200b\u00a0\n1\u202f000\ufeff"))
        .isEqualTo("Fehlbuchung 1 000");
  }

  @Test
  void keepsWhatOnlyJavaCallsWhiteSpace() {
    assertThat(normalise("\u001fa \u0085")).isEqualTo("\u001fa \u0085");
  }
}
