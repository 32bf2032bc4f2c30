package io.github.opa4j.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class WireTest {
  @Property(seed = "1", tries = 500)
  void anyTextSurvivesTheWire(@ForAll("texts") String text) {
    assertThat(Wire.parse(Wire.toJson(List.of(text))).asStrings()).containsExactly(text);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
            Arbitraries.integers().between(0, 0x7F),
            Arbitraries.integers().between(0x80, 0xD7FF),
            Arbitraries.integers().between(0xE000, 0x1FFFF))
        .map(Character::toString)
        .list()
        .ofMaxSize(12)
        .map(characters -> String.join("", characters));
  }

  @Test
  void aUsersMapIsNeverTakenForAScript() {
    assertThat(new Wire().encode(Map.of("$script", "x")))
        .isEqualTo(Map.of("$map", Map.of("$script", "x")));
  }
}
