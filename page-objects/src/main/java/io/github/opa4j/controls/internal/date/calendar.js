// The way to a day in a calendar of any type and locale, through its year and month pickers.
import * as ui5 from "opa4j";

/** Up to so many months away, the arrows are the shorter way. */
const NEAR = 2;

/**
 * @param {Date} date
 * @returns {string} its local day in ISO 8601
 */
export function isoOf(date) {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part, index) => String(part).padStart(index ? 2 : 4, "0"))
    .join("-");
}

/** @param {string} digits such as 20260301 */
function withDashes(digits) {
  return digits.replace(/(\d+)(\d\d)(\d\d)/, "$1-$2-$3");
}

/**
 * @param {Control} calendar
 * @param {string} css
 * @returns {HTMLElement[]}
 */
function shownIn(calendar, css) {
  return [...calendar.getDomRef().querySelectorAll(css)].filter(ui5.isVisible);
}

/**
 * @param {Control} calendar
 * @returns {Map<string, HTMLElement>} the days of the months that it shows, by ISO date
 */
function daysOf(calendar) {
  const isStrip = ui5.is(calendar, "sap.ui.unified.CalendarDateInterval");
  const days = shownIn(calendar, `[data-sap-day]${isStrip ? "" : ":not(.sapUiCalItemOtherMonth)"}`);
  return new Map(days.map((day) => [withDashes(day.dataset.sapDay ?? ""), day]));
}

/** @param {Control} calendar */
export function shownDays(calendar) {
  return [...daysOf(calendar).keys()];
}

/**
 * @param {Control} calendar
 * @returns {string[]} days, and ranges as their two ends
 */
export function selectedDays(calendar) {
  return calendar
    .getSelectedDates()
    .map((/** @type {Control} */ range) =>
      [range.getStartDate(), range.getEndDate()].filter(Boolean).map(isoOf).join(" - "),
    )
    .filter(Boolean);
}

/**
 * @param {string} text a day in ISO 8601, or as the page's locale writes it
 * @returns {string | undefined} in ISO 8601
 */
export function dayIn(text) {
  const formats = [
    { pattern: "yyyy-MM-dd", calendarType: "Gregorian" },
    { style: "long" },
    { style: "medium" },
  ];
  const date = formats
    .map((format) =>
      ui5
        .module("sap/ui/core/format/DateFormat")
        .getDateInstance({ ...format, strictParsing: true })
        .parse(text),
    )
    .find(Boolean);
  return date && /\d{4}/.test(text) ? isoOf(date) : undefined;
}

/**
 * @param {Control} calendar
 * @param {Toolbox} _
 * @param {string} text as for `dayIn`, or the number of a day that is shown
 */
export function dayNamed(calendar, _, text) {
  const numbered = [...daysOf(calendar)].filter(
    ([, day]) => ui5.normalise(day.querySelector(".sapUiCalItemText")?.textContent) === text,
  );
  const day = numbered.length === 1 ? numbered[0][0] : dayIn(text);
  if (!day) {
    throw ui5.problem("noDay", { name: text, count: numbered.length });
  }
  return day;
}

/**
 * @param {Control} calendar
 * @param {string} iso
 * @returns {{last: boolean, press: [string, Element | null]}} the next press, and whether it is the last
 */
function stepTowards(calendar, iso) {
  const focused = calendar._getFocusedDate();
  const inOwnType = (/** @type {string} */ day) => {
    const [year, month, date] = day.split("-").map(Number);
    const gregorian = new focused.constructor(year, month - 1, date, "Gregorian");
    return new focused.constructor(gregorian, focused.getCalendarType());
  };
  const wanted = inOwnType(iso);
  const header = calendar.getAggregation("header");
  /** @type {(name: string, element: Element | null, last?: boolean) => ReturnType<typeof stepTowards>} */
  const press = (name, element, last = false) => ({ last, press: [name, element] });
  const arrow = (/** @type {boolean} */ back, /** @type {unknown} */ from) =>
    press(
      `the arrow to what comes ${back ? "before" : "after"} ${from}`,
      header.getDomRef(back ? "prev" : "next"),
    );

  const years = shownIn(calendar, "[data-sap-year-start]");
  if (years.length) {
    const numbers = years.map((each) =>
      inOwnType(withDashes(each.dataset.sapYearStart ?? "")).getYear(),
    );
    const year = years[numbers.indexOf(wanted.getYear())];
    return year
      ? press(
          `the year ${wanted.getYear()}`,
          year,
          ui5.is(calendar, "sap.ui.unified.internal.CustomYearPicker"),
        )
      : arrow(wanted.getYear() < numbers[0], `the years from ${numbers[0]}`);
  }
  const toYears = press("the button of the year", header.getDomRef("B2"));
  const [month] = shownIn(calendar, `.sapUiCalMonthPicker [id$="-m${wanted.getMonth()}"]`);
  if (month) {
    return focused.getYear() === wanted.getYear()
      ? press(
          `the month ${ui5.shownText(month)}`,
          month,
          ui5.is(calendar, "sap.ui.unified.internal.CustomMonthPicker"),
        )
      : toYears;
  }
  const days = daysOf(calendar);
  const day = days.get(iso);
  if (day?.matches(".sapUiCalItemDsbl")) {
    throw ui5.problem("dayDisabled", { name: iso });
  }
  if (day) {
    return press(`the day ${iso}`, day, true);
  }
  const [first] = days.keys();
  const months =
    (wanted.getYear() - focused.getYear()) * 12 + wanted.getMonth() - focused.getMonth();
  if (
    Math.abs(months) <= NEAR ||
    calendar.getMonths() > 1 ||
    ui5.is(calendar, "sap.ui.unified.CalendarDateInterval")
  ) {
    return arrow(iso < first, first);
  }
  return focused.getYear() === wanted.getYear()
    ? press("the button of the month", header.getDomRef("B1"))
    : toYears;
}

/**
 * @param {Control} calendar
 * @param {Toolbox} _
 * @param {string} iso
 * @param {boolean} always whether a day that is selected is pressed all the same
 * @param {string[]} pressed
 * @returns {Progress}
 */
export function wayToDay(calendar, _, iso, always, pressed) {
  const [min, max] = [calendar.getMinDate(), calendar.getMaxDate()].map(
    (each) => each && isoOf(each),
  );
  if ((min && iso < min) || (max && iso > max)) {
    throw ui5.problem("dayOutOfRange", {
      name: iso,
      early: iso < min,
      limit: iso < min ? min : max,
    });
  }
  const { last, press } = stepTowards(calendar, iso);
  const isDay = press[1]?.hasAttribute("data-sap-day");
  const isSelected = Boolean(press[1]?.matches(".sapUiCalItemSel"));
  const arrived = pressed.includes(press[0])
    ? isSelected || !isDay
    : isSelected && !always && !calendar.getIntervalSelection();
  return {
    actual: last ? `${press[0]} is not selected` : `it has not come to ${iso}`,
    arrived: last && arrived,
    next: /** @type {[string, Subject]} */ (press),
  };
}

/**
 * @param {Control} picker
 * @returns {{open: boolean, confirms: boolean}} about its popup
 */
export function popupState(picker) {
  const open = Boolean(picker._oPopup?.isOpen());
  return {
    open,
    confirms: open && ui5.isVisible(picker._oPopup.getBeginButton() ?? document.head),
  };
}

/**
 * @param {Control} picker
 * @param {Toolbox} _
 * @param {"icon" | "calendar" | "ok"} part
 */
export function pickerPart(picker, _, part) {
  if (!ui5.is(picker, "sap.m.DatePicker")) {
    throw ui5.problem("noCalendar", {}, { hopeless: true });
  }
  return {
    icon: ui5.byId(`${picker.getId()}-icon`),
    calendar: picker._oCalendar,
    ok: picker._oPopup?.getBeginButton(),
  }[part];
}
