package io.github.opa4j.controls.calendar;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.controls.internal.date.DayPicking;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.support.text.Words;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.PlanningCalendar} or {@code SinglePlanningCalendar}. */
public final class PlanningCalendar extends TypedControl
    implements AssertProvider<PlanningCalendarAssert> {
  static final Script PLAN = script("readPlan");
  private static final Script MEANING = script("meaningOf");
  private static final Script APPOINTMENT = script("appointmentNamed");
  private static final Script PART = script("headerPart");

  /** Takes the calendar. */
  public PlanningCalendar(Control control) {
    super(control, PlanningCalendar.class);
  }

  static Script script(String name) {
    return Script.module(PlanningCalendar.class, "planning.js", name);
  }

  /** Switches to a view, by its text or else its key. */
  public PlanningCalendar selectView(String view) {
    new Field(part("the view switch", "ViewSwitch")).select(view);
    return this;
  }

  /** Turns to the period with this day, through the picker in its header. */
  public PlanningCalendar goTo(LocalDate day) {
    opa().step("go to " + day + " in " + this, () -> {
      part("the period", "NavToolbar-PickerBtn").press();
      DayPicking.inCalendar(part("the picker", "picker"), day.toString(), true);
    });
    return this;
  }

  /** Presses the arrow to the next period. */
  public PlanningCalendar next() {
    part("the forward arrow", "NavToolbar-NextBtn").press();
    return this;
  }

  /** Presses the arrow to the period before. */
  public PlanningCalendar previous() {
    part("the back arrow", "NavToolbar-PrevBtn").press();
    return this;
  }

  /** Returns a handle for the one appointment with this title in the shown period. */
  public Control appointment(String title) {
    return Parts.of(control(), "the appointment " + Words.literal(title), APPOINTMENT.with(title));
  }

  /** Returns the titles of the appointments that it draws. */
  public List<String> appointments() {
    return control().read(PLAN).get("appointments").asStrings();
  }

  /** Selects the view with this text, else the appointment with this title, or else goes to this date. */
  public PlanningCalendar select(String name) {
    opa().step("select " + Words.literal(name) + " in " + this, () -> {
      Value meaning = control().read(MEANING.with(name));
      if (meaning.get("view").asBoolean()) {
        selectView(name);
      } else if (!meaning.get("day").isNull()) {
        goTo(LocalDate.parse(meaning.get("day").asString()));
      } else if (!meaning.get("selected").asBoolean()) {
        appointment(name).press();
      }
    });
    return this;
  }

  private Control part(String called, String part) {
    return Parts.of(control(), called, PART.with(part));
  }

  @Override
  public PlanningCalendarAssert assertThat() {
    return new PlanningCalendarAssert(control());
  }
}
