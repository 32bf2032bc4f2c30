package io.github.opa4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.opa4j.internal.wire.Wire;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ValueTest {
  @Test
  void comparesNumbersByValueAndEverythingElseByType() {
    assertThat(Wire.parse("2").is(2.0)).isTrue();
    assertThat(Wire.parse("0.1").is(new BigDecimal("0.10"))).isTrue();
    assertThat(Wire.parse("\"2\"").is(2)).isFalse();
    assertThat(Wire.parse("false").is(null)).isFalse();
    assertThat(Wire.parse("null").is(Pattern.compile(""))).isFalse();
    assertThat(Wire.parse("\"2020-01-02T00:00:00.000Z\"").is(Instant.parse("2020-01-02T00:00:00Z")))
        .isTrue();
    assertThat(Wire.parse("{\"a\":[1,\"x\"]}").is(Map.of("a", List.of(1, Pattern.compile("x")))))
        .isTrue();
    assertThat(Wire.parse("{\"a\":1,\"b\":2}").is(Map.of("a", 1))).isFalse();
  }

  @Test
  void theWrongTypeIsNamed() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Wire.parse("\"many\"").asInt())
        .withMessage("Expected a number, but found \"many\"");
    assertThatIllegalStateException()
        .isThrownBy(() -> Wire.parse("1.5").asInt())
        .withMessage("Expected a whole number, but found 1.5");
  }
}
