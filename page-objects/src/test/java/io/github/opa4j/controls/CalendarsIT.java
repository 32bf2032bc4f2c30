package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.calendar.Calendar;
import io.github.opa4j.controls.calendar.PlanningCalendar;
import io.github.opa4j.junit.OpaTest;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class CalendarsIT {
  private static Calendar days(Opa opa) {
    return opa.find(id("days")).asType(Calendar::new);
  }

  @Test
  void picksDaysViewsAndAppointments(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Calendars", "sap.ui.unified"));

    // April 2026 begins with 30 March, and ends with 1 May.
    days(opa).control().find(name("30")).press();
    assertThat(days(opa)).hasSelection("2026-04-30");
    days(opa).control().find(name("1").and(kind("day"))).press();
    assertThat(days(opa)).hasSelection("2026-04-01").hasSelected("1");
    assertThat(messageOf(opa, quick -> days(quick).select("15")))
        .contains("the day 2026-04-15 is disabled");
    assertThat(messageOf(opa, quick -> days(quick).select("31")))
        .contains("it shows no day \"31\"; give a date such as \"2026-03-01\"");
    assertThat(messageOf(opa, quick -> days(quick).select("2061-01-01")))
        .contains("2061-01-01 is after its last day, 2060-12-31");
    assertThat(messageOf(opa, quick -> assertThat(days(quick)).hasSelected("2")))
        .contains("2026-04-01");

    days(opa).select(LocalDate.of(2041, 11, 5));
    assertThat(days(opa)).showsMonth(YearMonth.of(2041, 11)).hasSelection("2041-11-05");
    assertThat(days(opa).select("October 31, 2041")).hasSelection("2041-10-31");

    DatePicker delivery = opa.find(id("delivery")).asType(DatePicker::new);
    delivery.pick(LocalDate.of(2026, 4, 2));
    assertThat(delivery).hasProperty("value", "2026-04-02");
    DatePicker stay = opa.find(id("stay")).asType(DatePicker::new);
    stay.pickRange(LocalDate.of(2026, 3, 20), LocalDate.of(2026, 4, 3));
    assertThat(stay).hasRange(LocalDate.of(2026, 3, 20), LocalDate.of(2026, 4, 3));
    DatePicker call = opa.find(id("call")).asType(DatePicker::new);
    call.pick(LocalDate.of(2026, 3, 12));
    assertThat(call).hasValue("2026-03-12T09:30");

    PlanningCalendar team = opa.find(id("team")).asType(PlanningCalendar::new);
    assertThat(team.select("Days"))
        .hasViews("Hours", "Days", "Months")
        .hasSelected("Days")
        .hasAppointments("Fair");
    assertThat(team.select("Fair")).hasSelected("Fair");
    team.goTo(LocalDate.of(2026, 7, 6));
    assertThat(team).startsOn(LocalDate.of(2026, 7, 6)).hasAppointments("Holiday");
    assertThat(messageOf(opa, quick -> new PlanningCalendar(quick.find(id("team"))).select("Fair")))
        .contains(
            "\"Fair\" is no date, view or appointment; its views are \"Hours\", \"Days\", \"Months\", and its appointments \"Holiday\"");

    PlanningCalendar mine = opa.find(id("mine")).asType(PlanningCalendar::new);
    assertThat(mine).hasAppointments();
    assertThat(mine.selectView("Week").select("Dentist"))
        .hasSelected("Week")
        .hasSelected("Dentist");
    assertThat(mine.next()).hasAppointments();
    assertThat(mine.previous()).hasAppointments("Dentist");
  }
}
