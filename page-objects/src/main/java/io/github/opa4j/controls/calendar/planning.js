import * as ui5 from "opa4j";
import { dayIn, isoOf } from "../internal/date/calendar.js";
import { pickNamed } from "../spi/pick-named.js";

/**
 * @param {Control} calendar
 * @returns {Control[]} those that it draws, each once
 */
function appointmentsOf(calendar) {
  const drawn = [...calendar.getDomRef().querySelectorAll(".sapUiCalendarApp")]
    .filter(ui5.isVisible)
    .map(ui5.closest);
  return [...new Set(drawn)].filter((each) => ui5.is(each, "sap.ui.unified.CalendarAppointment"));
}

/** @param {Control} calendar */
export function readPlan(calendar) {
  const header = calendar._getHeader();
  const views = header._getOrCreateViewSwitch();
  const current = views
    .getItems()
    .find((/** @type {Control} */ each) => each.getKey() === views.getSelectedKey());
  const titlesOf = (/** @type {Control[]} */ some) =>
    some.map((each) => ui5.normalise(each.getTitle()));
  const appointments = appointmentsOf(calendar);
  return {
    views: views.getItems().map((/** @type {Control} */ each) => ui5.normalise(each.getText())),
    view: ui5.normalise(current?.getText()),
    start: isoOf(calendar.getStartDate()),
    appointments: titlesOf(appointments),
    selected: titlesOf(appointments.filter((each) => each.getSelected())),
  };
}

/**
 * @param {Control} calendar
 * @param {Toolbox} _
 * @param {string} name
 * @returns {{view?: boolean, day?: string, selected?: boolean}} what the name stands for
 */
export function meaningOf(calendar, _, name) {
  const { views, appointments, selected } = readPlan(calendar);
  const wanted = ui5.normalise(name);
  if (views.includes(wanted)) {
    return { view: true };
  }
  if (appointments.includes(wanted)) {
    return { selected: selected.includes(wanted) };
  }
  const day = dayIn(wanted);
  if (!day) {
    throw ui5.problem("notInPlan", { name, views, appointments });
  }
  return { day };
}

/**
 * @param {Control} calendar
 * @param {Toolbox} _
 * @param {string} title
 */
export function appointmentNamed(calendar, _, title) {
  return pickNamed(appointmentsOf(calendar), "appointment", title, (each) => [each.getTitle()]);
}

/**
 * @param {Control} calendar
 * @param {Toolbox} _
 * @param {string} part the end of its ID
 */
export function headerPart(calendar, _, part) {
  const header = calendar._getHeader();
  return ui5.byId(
    part === "picker" ? header.getAssociation("currentPicker") : `${header.getId()}-${part}`,
  );
}

export function dayTraits() {
  return {
    secondary: (/** @type {Element} */ day) =>
      day.matches(".sapUiCalItemOtherMonth, .ui5-dp-item--othermonth"),
  };
}
