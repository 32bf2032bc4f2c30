// That nothing matches proves something only on a page that has come to rest and shows what it will.
import { elementsOnPage } from "../base/flat.js";
import { Mention, Problem, noteDoubt } from "../base/problem.js";
import { anyIs, normalise } from "../base/text.js";
import { pendingStartTimer } from "../idle/timers.js";
import { hasRenderedControls } from "../page/lifecycle.js";
import { failedRouteView } from "../page/mishaps.js";
import { traitsFor } from "../screen/catalogue.js";
import { isKind } from "../screen/kinds.js";
import { busyAround } from "../screen/obstacles.js";
import { isOffered, isTuckedAway } from "../screen/reach.js";
import { isWidget } from "../screen/roles.js";
import { hasWords } from "../screen/texts.js";
import { isVisible } from "../screen/visibility.js";
import { allControls, controlsOfLook, usesUi5 } from "../ui5/runtime.js";
import { idOf, isDom, isInside } from "../ui5/tree.js";
import { suspicionAbout } from "./ever-had.js";
import { unscrolledFor } from "./unscrolled.js";

const LARGE_SHARE = 0.25;
const PLACES = ["view", "component", "fragment", "popup"];
const KINDS_IN_ROWS = [undefined, "control", "text", "link"];

/**
 * @param {import("./query.js").Query} query
 * @param {Subject} container
 * @returns {boolean} whether a match could lie in the container
 */
function mayHoldMatch(query, container) {
  const { scope, criteria } = query.selector;
  const places = criteria.filter((each) => PLACES.includes(each.name));
  const containers = scope?.containers();
  return (
    places.every((place) => place(container)) &&
    (!containers || containers.has(container) || isInside(container, containers))
  );
}

/** @param {import("./query.js").Query} query */
function isBlank(query) {
  if (usesUi5()) {
    return (
      !query.selector.source && !hasRenderedControls() && !(query.isOfScreen && hasWebComponents())
    );
  }
  const showsAnything = () =>
    elementsOnPage().some((each) => (hasWords(each) || isWidget(each)) && isVisible(each));
  return !query.selector.source && !(query.isOfScreen && showsAnything());
}

function hasWebComponents() {
  return elementsOnPage().some((each) => each.shadowRoot && isVisible(each));
}

/**
 * @param {import("./query.js").Query} query
 * @returns {Control | undefined} a busy control whose content, once it has come, may hold a match
 */
function busyContainer(query) {
  const { scope } = query.selector;
  const aroundScope = [...(scope?.containers() ?? [])]
    .filter(isVisible)
    .map(busyAround)
    .find(Boolean);
  if (
    aroundScope ||
    query.wanted === undefined ||
    query.kind === "dialog" ||
    query.existing().length
  ) {
    return aroundScope;
  }
  const isLarge = (/** @type {Control} */ control) => {
    const { width, height } = control.getDomRef().getBoundingClientRect();
    return width * height > innerWidth * innerHeight * LARGE_SHARE;
  };
  return controlsOfLook().find(
    (control) =>
      control.mProperties.busy &&
      isVisible(control) &&
      (isKind(control, "table") || isLarge(control) || !control.getDomRef().textContent) &&
      !isKind(control, "button") &&
      !isKind(control, "field") &&
      mayHoldMatch(query, control),
  );
}

/**
 * @param {import("./query.js").Query} query
 * @param {boolean} holding whether the test holds a request, to look at the busy app
 * @returns {Problem | undefined} why a result with nothing to be seen proves nothing
 */
export function objectionToAbsence(query, holding) {
  if (query.inScope().some(isOffered)) {
    return undefined;
  }
  const failed = failedRouteView();
  if (failed) {
    return failed;
  }
  if (!query.inScope().length && isBlank(query)) {
    return new Problem("nothingRendered", { ui5: usesUi5() });
  }
  const starter = usesUi5() ? undefined : pendingStartTimer();
  if (starter && query.isOfScreen) {
    return new Problem("busy", { reasons: [starter] });
  }
  const busy = holding ? undefined : busyContainer(query);
  if (busy) {
    return new Problem("busyPlace", { cause: new Mention(busy) });
  }
  return query.inScope().length ? undefined : query.doubts()[0];
}

/**
 * @param {import("./query.js").Query} query
 * @returns {Promise<Control | undefined>} a table with the wanted text in a row that is not rendered
 */
async function tableWithMatch(query) {
  const { wanted, kind } = query;
  const isByNameAlone = query.selector.criteria.every(({ name }) =>
    [...PLACES, "name", "text", "kind"].includes(name),
  );
  if (
    wanted === undefined ||
    !KINDS_IN_ROWS.includes(kind) ||
    !isByNameAlone ||
    query.selector.source
  ) {
    return undefined;
  }
  const readerOf = (/** @type {Control} */ control) =>
    traitsFor(control).find((each) => each.reachableTexts)?.reachableTexts;
  const tables = allControls().filter(
    (each) => readerOf(each) && isVisible(each) && mayHoldMatch(query, each),
  );
  for (const table of tables) {
    if (anyIs((await readerOf(table)?.(table))?.map(normalise) ?? [], wanted)) {
      return table;
    }
  }
  return undefined;
}

/** @param {Subject | undefined} subject */
function sampleOf(subject) {
  return (
    subject && {
      type: isDom(subject) ? subject.localName : subject.getMetadata().getName(),
      id: idOf(subject),
    }
  );
}

/**
 * @param {import("./query.js").Query} query
 */
export function presenceOf(query) {
  const matches = query.matches();
  const visible = matches.filter(isVisible);
  const existing = query.selector.index === undefined ? query.existing() : matches;
  return {
    visible: visible.length,
    existing: existing.length,
    ...sampleOf(visible[0] ?? existing[0]),
  };
}

/** @returns {Element[]} the visible frames whose content this document cannot read */
export function foreignFrames() {
  return [...document.querySelectorAll("iframe, frame")].filter(
    (/** @type {any} */ frame) =>
      !frame.contentDocument && frame.clientWidth > 1 && frame.clientHeight > 1 && isVisible(frame),
  );
}

/**
 * Its presence, and where a person could still get at a match that is not to be seen.
 * @param {import("./query.js").Query} query
 */
export async function reachOf(query) {
  const presence = { ...presenceOf(query), frames: 0 };
  if (presence.visible || query.selector.index !== undefined) {
    return presence;
  }
  const tucked = query.settle(query.existing().filter(isTuckedAway));
  const inOverflow = tucked.find(isOffered);
  if (inOverflow) {
    return { ...presence, ...sampleOf(inOverflow), reachable: "overflow" };
  }
  if (tucked.length) {
    noteDoubt(new Problem("tuckedAway"));
  }
  const unscrolled = query.wanted === undefined ? undefined : unscrolledFor(query);
  if (unscrolled) {
    noteDoubt(new Problem("unscrolled", { cause: new Mention(unscrolled) }));
  }
  const frames = query.wanted === undefined || query.selector.scope ? 0 : foreignFrames().length;
  const denied = suspicionAbout(query);
  const [lookalike] = denied && !denied.otherKind ? query.lookalikes() : [];
  if (lookalike) {
    noteDoubt(new Problem("lookalike", { cause: new Mention(lookalike) }));
  }
  const table = await tableWithMatch(query);
  return table
    ? { ...presence, ...sampleOf(table), reachable: "row" }
    : { ...presence, frames, denied };
}
