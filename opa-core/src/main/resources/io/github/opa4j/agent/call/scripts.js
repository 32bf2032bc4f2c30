// The built-in scripts that read or prepare. Each has the shape of a user's own.
import { focusedElement } from "../base/flat.js";
import { NativePromise, nativeFrame, nativeSetTimeout } from "../base/native.js";
import { Mention, Problem } from "../base/problem.js";
import { moveClock } from "../clock/passing.js";
import { foreignFrames, presenceOf, reachOf } from "../find/absence.js";
import { diagnose, whyHidden } from "../find/diagnose.js";
import { judgeDenials } from "../find/ever-had.js";
import { selectedQuery } from "../find/selection.js";
import { decoded } from "../idle/idle.js";
import { aim, requireUsable } from "../input/aim.js";
import { finishDrag } from "../input/dragging.js";
import { endGesture } from "../input/gesture.js";
import { throughFrame } from "../input/hit-test.js";
import { beginTyping, typedText } from "../input/typing.js";
import { fingerprint } from "../page/fingerprint.js";
import { requireHistory } from "../page/history.js";
import { journalMark } from "../page/journal.js";
import { leavePage, retirePage, startState } from "../page/lifecycle.js";
import { openMessageBoxes, showingToasts } from "../page/observers.js";
import { showsEmptyList } from "../page/reads.js";
import { storedEntries } from "../page/storage.js";
import { requireTerminologies } from "../page/terminologies.js";
import { hasFocus } from "../screen/fields.js";
import { principalOf } from "../screen/parts.js";
import { stateOf } from "../screen/states.js";
import { isField, mainText, spellingsOf, textsOf } from "../screen/texts.js";
import { isVisible } from "../screen/visibility.js";
import {
  componentsNamed,
  knownComponentNames,
  navigateTo,
  routingState,
  singleComponent,
  wasComponentSeen,
} from "../ui5/components.js";
import { i18nText, modelValue, propertyOf, splitPath, unknownMember } from "../ui5/data.js";
import { eventsOf, plainEvent } from "../ui5/events.js";
import { allComponents, allControls } from "../ui5/runtime.js";
import { childrenOf, domOf, isDom } from "../ui5/tree.js";

/** The element that Java is about to fetch, since answers carry data only. @type {{element?: Element}} */
export const handover = {};

/**
 * @param {Control[]} holders
 * @param {string} key
 * @param {any[]} args
 */
function firstI18nText(holders, key, args) {
  for (const holder of holders) {
    const text = i18nText(holder, key, args);
    if (text !== undefined) {
      return text;
    }
  }
  throw new Problem("unknownKey", { name: key });
}

/** @type {Record<string, (subject: Subject, ui5: unknown, ...args: any[]) => unknown>} */
export const scripts = {
  nothing: () => true,
  css: (scope, _, css) => {
    try {
      return [...((scope === document ? document : domOf(scope))?.querySelectorAll(css) ?? [])];
    } catch {
      throw new Problem("badCss", { name: css }, true);
    }
  },
  suffixPart: (control, _, suffix) => document.getElementById(`${control.getId()}-${suffix}`),
  union: (_, __, queries) => queries.flatMap((/** @type {any} */ query) => [...query.all()]),
  each: (subjects, _, script) => subjects.map((/** @type {Subject} */ subject) => script(subject)),
  count: (subjects) => subjects.length,
  presence: () => presenceOf(selectedQuery()),
  reach: () => reachOf(selectedQuery()),
  judgeDenials: (_, __, denials) => judgeDenials(denials),
  foreignFrame: (_, __, position) => foreignFrames()[position],
  sighting: (subject) => ({ hidden: isVisible(subject) ? undefined : whyHidden(subject) }),
  diagnose: (_, __, query) => diagnose(query),
  openMessageBoxes,
  scrollIntoView: (subject) =>
    void domOf(subject)?.scrollIntoView({
      block: "center",
      inline: "nearest",
      behavior: "instant",
    }),

  property: (subject, _, name) => propertyOf(subject, name),
  text: (subject) => mainText(subject),
  texts(subject) {
    const others = isField(subject)
      ? []
      : [...textsOf(subject), ...spellingsOf(subject)].filter(Boolean);
    return [...new Set([mainText(subject), ...others])];
  },
  i18nProperty: (subject, _, name, key, args) => ({
    actual: propertyOf(subject, name),
    expected: firstI18nText([subject], key, args),
  }),
  state(subject, _, state) {
    const value = stateOf(subject, state);
    if (value === undefined) {
      throw new Problem("noSuchState", { subject: new Mention(subject), name: state });
    }
    return value;
  },
  valueState: (subject) => ({
    // UI5 Web Components have other words for the same states.
    state: propertyOf(subject, "valueState")
      ?.replace("Negative", "Error")
      .replace("Critical", "Warning")
      .replace("Positive", "Success"),
    text: subject.getValueStateText?.(),
  }),
  styleClasses: (subject) => [...(domOf(subject)?.classList ?? [])],
  modelValue: (subject, _, path) => modelValue(subject, path),
  contextPath(subject, _, like) {
    const { model } = splitPath(like);
    const path = subject.getBindingContext?.(model)?.getPath();
    return path && model ? `${model}>${path}` : path;
  },
  aggregation(subject, _, name) {
    if (isDom(subject) || !subject.getMetadata().getAggregation(name)) {
      throw unknownMember(subject, "aggregation", name);
    }
    return childrenOf(subject, name);
  },
  events(subject, _, name) {
    if (isDom(subject) || !subject.getMetadata().hasEvent(name)) {
      throw unknownMember(subject, "event", name);
    }
    return eventsOf(subject)
      .filter((event) => event.name === name)
      .map(plainEvent);
  },

  aim: (subject, _, purpose, spot, mustReact) => aim(subject, purpose, spot, mustReact),
  endGesture,
  finishDrag: (_, __, point) => finishDrag(point),
  whenUsable(subject, _, reading) {
    requireUsable(subject, "press");
    return reading(subject);
  },
  throughFrame: (frame, _, point) => throughFrame(frame, point),
  beginTyping: (_, __, replacing) => beginTyping(replacing),
  typedText,
  focus(subject) {
    requireUsable(subject, "press");
    if (!hasFocus(subject)) {
      (isDom(subject) ? (principalOf(subject) ?? subject) : subject).focus();
    }
    if (!hasFocus(subject)) {
      throw new Problem("noFocus", { cause: new Mention(focusedElement()) });
    }
  },
  fileInput(subject) {
    requireUsable(subject, "press");
    const element = domOf(subject);
    // A file uploader may keep its input in a form in the static area.
    const moved = isDom(subject) ? null : document.getElementById(`${subject.getId()}-fu`);
    handover.element =
      [element, element?.querySelector("input[type=file]"), moved].find((each) =>
        each?.matches("input[type=file]"),
      ) ?? undefined;
    if (!handover.element) {
      throw new Problem("noFileInput", { subject: new Mention(subject) });
    }
    // A driver adds to the files of a multiple input, where a person's choice replaces them.
    /** @type {HTMLInputElement} */ (handover.element).value = "";
  },
  frame(subject) {
    handover.element =
      [domOf(subject), domOf(subject)?.querySelector("iframe, frame")].find((each) =>
        each?.matches("iframe, frame"),
      ) ?? undefined;
    if (!handover.element) {
      throw new Problem("notAFrame", { subject: new Mention(subject) });
    }
  },
  largestFrame() {
    const area = (/** @type {Element} */ frame) => frame.clientWidth * frame.clientHeight;
    return [...document.querySelectorAll("iframe, frame")]
      .filter((frame) => isVisible(frame) && area(frame) > 1)
      .sort((a, b) => area(b) - area(a))[0];
  },
  afterPaint: () =>
    new NativePromise((resolve) => {
      nativeFrame(() => nativeFrame(resolve));
      // A tab in the background paints nothing.
      nativeSetTimeout(resolve, 500);
    }),

  journal: journalMark,
  location: () => ({
    url: location.href,
    hash: decoded(location.hash.slice(1)),
    rawHash: location.hash.slice(1),
    title: document.title,
  }),
  goToHash: (_, __, hash) => void (location.hash = hash),
  travel: (_, __, steps) => history.go(steps),
  canTravel: (_, __, steps, opened) => requireHistory(steps, opened),
  terminologies: (_, __, names) => requireTerminologies(names),
  moveClock(_, __, from, target, ignored) {
    const unfinished = moveClock(from, target, ignored);
    if (unfinished) {
      throw new Problem("timeNotPassed", unfinished);
    }
  },
  toasts: showingToasts,
  showsEmptyList,
  startState,
  fingerprint,
  storedEntries,
  retire: retirePage,
  leave: leavePage,

  i18nText: (_, __, component, key, args) =>
    firstI18nText(
      component === null
        ? [...componentsNamed(null), ...allComponents(), ...allControls()]
        : [singleComponent(component)],
      key,
      args,
    ),
  componentCount(_, __, name) {
    if (name !== null && !wasComponentSeen(name)) {
      throw new Problem("unknownComponent", { name, known: knownComponentNames() });
    }
    return componentsNamed(name).length;
  },
  manifestEntry: (_, __, name, path) => singleComponent(name).getManifestEntry(path),
  componentData: (_, __, name) => singleComponent(name).getComponentData(),
  componentModelValue: (_, __, name, path) => modelValue(singleComponent(name), path),
  routing: (_, __, name, route) => routingState(name, route),
  navigateTo: (_, __, name, route, args) => navigateTo(name, route, args),
};
