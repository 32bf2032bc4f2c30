package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Device;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class DatesIT {
  private static final LocalDate DAY = LocalDate.of(2031, 2, 3);

  private static DatePicker picker(Opa opa, String id) {
    return opa.find(id(id)).asType(DatePicker::new);
  }

  @ParameterizedTest
  @CsvSource({"en, America/Los_Angeles, PHONE", "de, Pacific/Auckland, DESKTOP", "ar, UTC, DESKTOP"
  })
  void entersJavaValuesInAnyLocaleAndFormat(
      String language, ZoneId zone, Device device, Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Dates").language(language).timeZone(zone).device(device));

    for (String id : List.of("plain", "long", "islamic")) {
      picker(opa, id).enter(DAY);
      assertThat(picker(opa, id)).hasProperty("value", "2031-02-03");
    }
    picker(opa, "bound").enter("2031-02-03");
    assertThat(picker(opa, "bound")).hasValue("03~02~2031").hasModelValue("/day", "2031-02-03");
    picker(opa, "utc").enter(DAY);
    assertThat(picker(opa, "utc"))
        .hasValue(DAY)
        .hasModelValue("/utcDay", Instant.parse("2031-02-03T00:00:00Z"));

    picker(opa, "dateTime").enter(DAY.atTime(16, 5, 9));
    assertThat(picker(opa, "dateTime")).hasProperty("value", "2031-02-03 16:05:09");
    assertThat(picker(opa, "dateTime").dateTime()).contains(DAY.atTime(16, 5, 9));
    picker(opa, "time").enter(LocalTime.of(21, 7));
    assertThat(picker(opa, "time")).hasProperty("value", "21:07:00");
    picker(opa, "shortTime").enter("00:30");
    assertThat(picker(opa, "shortTime").time()).contains(LocalTime.of(0, 30));

    picker(opa, "range").enterRange(DAY, DAY.plusDays(40));
    assertThat(picker(opa, "range").endDate()).contains(DAY.plusDays(40));
    assertThat(picker(opa, "range")).hasRange(DAY, DAY.plusDays(40));
  }

  @Test
  void tellsWhatTheFieldMadeOfTheInput(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Dates"));

    picker(opa, "tokyo").enter(DAY.atTime(1, 30));
    assertThat(picker(opa, "tokyo")).hasValue("2031/02/03 01:30");
    picker(opa, "long").enter("soon");
    assertThat(picker(opa, "long").date()).isEmpty();
    assertThat(messageOf(
            opa, quick -> assertThat(picker(quick, "long")).hasValue(LocalDate.of(2001, 1, 1))))
        .endsWith("Actual:      \"soon\", which the field does not accept\n");
    assertThat(messageOf(opa, quick -> new Field(quick.find(id("long"))).select("later")))
        .endsWith("Actual:      \"later\", which the field does not accept\n");
    opa.find(id("twoDigits")).press();
    assertThat(
            messageOf(opa, quick -> picker(quick, "twoDigits").enter(LocalDate.of(1815, 12, 10))))
        .isEqualTo("""
            Failed: enter 1815-12-10 into id("twoDigits")
              Expected:    shows 1815-12-10 in id("twoDigits")
              Actual:      "10.12.15" (2015-12-10)
            """);
    assertThat(messageOf(opa, quick -> picker(quick, "time").enter(DAY)))
        .endsWith("Cause:       it is a sap.m.TimePicker, which takes a time\n");
  }
}
