package io.github.opa4j.controls.internal.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.opa4j.controls.internal.field.Wording;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainValuesTest {
  private static final LocalDate DAY = LocalDate.of(2031, 2, 3);

  @Test
  void javaValuesBecomeTextThatNoLocaleAffects() {
    assertThat(Wording.entered(List.of(1e7, new BigDecimal("0.50"), 100, true, DAY)))
        .isEqualTo("10000000, 0.5, 100, true, 2031-02-03");
    assertThat(Wording.entered(DAY.atTime(16, 5, 0, 999))).isEqualTo("2031-02-03T16:05");
  }

  @Test
  void anInstantIsRefusedSinceFieldsShowLocalTime() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Wording.plain(Instant.EPOCH))
        .withMessage(
            "A field shows a LocalDate, LocalDateTime or LocalTime, and cannot take this Instant");
  }

  @Test
  void thatTextIsReadBackAsMoments() {
    assertThat(IsoText.parse(Wording.plain(DAY.atTime(16, 5, 9))))
        .containsExactly(List.of(2031, 2, 3, 16, 5, 9));
    assertThat(IsoText.parse(Wording.plain(LocalTime.NOON)))
        .containsExactly(List.of(-1, -1, -1, 12, 0, 0));
    assertThat(IsoText.parse(Wording.range(DAY, DAY.plusDays(1))))
        .containsExactly(List.of(2031, 2, 3, -1, -1, -1), List.of(2031, 2, 4, -1, -1, -1));
  }

  @Test
  void otherTextIsLeftToBeTyped() {
    assertThat(List.of("", "Today", "2031-02-30", "9:30 PM", "03.02.2031", "2031-02-03 - soon"))
        .allSatisfy(text -> assertThat(IsoText.parse(text)).isEmpty());
  }
}
