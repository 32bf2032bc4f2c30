package io.github.opa4j.controls.calendar;

import io.github.opa4j.Control;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** The catalogue's entries for this package. */
public final class CalendarFamily implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(Calendar.class, "sap.ui.unified.Calendar")
            .called("calendar")
            .does(Verb.SELECT, Calendar::select)
            .does(Verb.HAS_SELECTED, (calendar, day) -> calendar.assertThat().hasSelected(day))
            .does(Verb.HAS_VALUES, (calendar, days) -> calendar.assertThat().hasSelection(days)),
        ControlType.of(Control.class, "html:[data-sap-day], .ui5-dp-item")
            .called("day")
            .withTraits(PlanningCalendar.script("dayTraits")),
        ControlType.of(Table.class, "sap.m.PlanningCalendar"),
        ControlType.of(
                PlanningCalendar.class, "sap.m.PlanningCalendar", "sap.m.SinglePlanningCalendar")
            .called("calendar", "planning calendar")
            .does(Verb.SELECT, PlanningCalendar::select)
            .does(Verb.HAS_SELECTED, (plan, name) -> plan.assertThat().hasSelected(name))
            .does(Verb.OFFERS, (plan, views) -> plan.assertThat().hasViews(views))
            .does(Verb.HAS_VALUES, (plan, titles) -> plan.assertThat().hasAppointments(titles)),
        ControlType.of(Control.class, "sap.ui.unified.CalendarAppointment").called("appointment"));
  }
}
