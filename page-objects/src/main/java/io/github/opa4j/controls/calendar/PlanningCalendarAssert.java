package io.github.opa4j.controls.calendar;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.time.LocalDate;
import java.util.List;

/** Assertions on a {@link PlanningCalendar}. */
public final class PlanningCalendarAssert extends AbstractControlAssert<PlanningCalendarAssert> {
  PlanningCalendarAssert(Control control) {
    super(control);
  }

  /** This is the text of its current view, or the title of a selected appointment. */
  public PlanningCalendarAssert hasSelected(String name) {
    String wanted = Normaliser.normalise(name);
    return satisfies(Expectation.of(
            "has " + Words.literal(name) + " selected",
            PlanningCalendar.PLAN,
            plan ->
                plan.get("view").is(wanted) || plan.get("selected").asStrings().contains(wanted))
        .showing(plan -> "the view " + plan.get("view") + "; selected appointments: "
            + Words.listed(plan.get("selected").asStrings())));
  }

  /** It offers exactly these views, in this order. */
  public PlanningCalendarAssert hasViews(String... views) {
    List<String> expected = Normaliser.normalise(views);
    return satisfies(Expectation.of(
            "has the views " + Words.listed(expected),
            PlanningCalendar.PLAN,
            plan -> plan.get("views").is(expected))
        .showing(plan -> Words.listed(plan.get("views").asStrings())));
  }

  /** Its start date is this day. */
  public PlanningCalendarAssert startsOn(LocalDate day) {
    return satisfies(Expectation.of(
            "starts on " + day, PlanningCalendar.PLAN, plan -> plan.get("start").is(day.toString()))
        .showing(plan -> plan.get("start").asString()));
  }

  /** It draws exactly the appointments with these titles, in any order. */
  public PlanningCalendarAssert hasAppointments(String... titles) {
    List<String> expected = Normaliser.normalise(titles).stream().sorted().toList();
    return satisfies(Expectation.of(
            "has the appointments " + Words.listed(expected),
            PlanningCalendar.PLAN,
            plan ->
                plan.get("appointments").asStrings().stream().sorted().toList().equals(expected))
        .showing(plan -> Words.listed(plan.get("appointments").asStrings())));
  }
}
