// The date that the page sees. Nothing is replaced until a test sets it.
import { page, realTime, wrap } from "../base/native.js";

const pageTime = () => realTime() + Math.round(dateOffset());

/** @returns {number} */
export function dateOffset() {
  return page.__opa4jDate?.offset ?? 0;
}

/** @param {number} millis how far the page's date is ahead of the real one */
export function setDateOffset(millis) {
  if (!page.__opa4jDate) {
    Object.defineProperty(window, "__opa4jDate", { value: { realTime } });
    replaceDate();
    replaceFormats();
    replaceTemporal();
  }
  page.__opa4jDate.offset = millis;
}

/** A proxy keeps `instanceof`, subclasses, and the dates that exist already. */
function replaceDate() {
  page.Date.now = pageTime;
  page.Date = new Proxy(page.Date, {
    apply: (Real) => new Real(pageTime()).toString(),
    construct: (Real, args, target) =>
      Reflect.construct(Real, args.length ? args : [pageTime()], target),
  });
  page.Date.prototype.constructor = page.Date;
}

function replaceFormats() {
  const { prototype } = page.Intl.DateTimeFormat;
  const getFormat = Object.getOwnPropertyDescriptor(prototype, "format")?.get;
  Object.defineProperty(prototype, "format", {
    get() {
      const format = getFormat?.call(this);
      return (date = pageTime()) => format(date);
    },
  });
  wrap(prototype, "formatToParts", (format) => {
    return function (date = pageTime()) {
      return format.call(this, date);
    };
  });
}

function replaceTemporal() {
  const { Now, Instant } = page.Temporal ?? {};
  if (Now) {
    Now.instant = () => Instant.fromEpochMilliseconds(pageTime());
    Now.zonedDateTimeISO = (zone = Now.timeZoneId()) => Now.instant().toZonedDateTimeISO(zone);
    for (const part of ["DateTime", "Date", "Time"]) {
      Now[`plain${part}ISO`] = (/** @type {unknown} */ zone) =>
        Now.zonedDateTimeISO(zone)[`toPlain${part}`]();
    }
  }
}
