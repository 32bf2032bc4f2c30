// Evaluates a selector against the page as it is now.
import { once } from "../base/memo.js";
import { Mention, Problem } from "../base/problem.js";
import { isOffered, isVisible, modalOver } from "../screen/visibility.js";
import { allControls } from "../ui5/runtime.js";
import {
  allTemplates,
  ancestorsOf,
  domOf,
  isA,
  isDom,
  isInside,
  isPrivatePart,
} from "../ui5/tree.js";
import { doubtsAbout } from "./doubts.js";
import { FIT } from "./matchers.js";

const MOST_LISTED = 4;
const FEW = 50;

/**
 * @param {Subject[]} subjects
 * @returns {Subject[]} in the order of the document, with what is not rendered last
 */
function inPageOrder(subjects) {
  const rendered = subjects
    .map((subject) => ({ subject, element: domOf(subject) }))
    .filter((each) => each.element);
  if (rendered.length > FEW) {
    const positions = new Map(
      [...document.querySelectorAll("*")].map((element, index) => [element, index]),
    );
    const position = (/** @type {any} */ each) => positions.get(each.element) ?? 0;
    rendered.sort((a, b) => position(a) - position(b));
  } else {
    rendered.sort((/** @type {any} */ a, /** @type {any} */ b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
  }
  return [
    ...rendered.map((each) => each.subject),
    ...subjects.filter((subject) => !domOf(subject)),
  ];
}

/**
 * A text on the screen counts once: for a composite rather than its private part, and otherwise
 * for the innermost control.
 * @param {Subject[]} subjects
 */
function withoutEchoes(subjects) {
  const kept = new Set(subjects);
  for (const inner of subjects) {
    const element = domOf(inner);
    const around = isDom(inner)
      ? subjects.filter((each) => each !== inner && domOf(each)?.contains(inner))
      : ancestorsOf(inner);
    for (const outer of around) {
      if (kept.has(inner) && kept.has(outer) && element && domOf(outer)?.contains(element)) {
        kept.delete(!isDom(inner) && isPrivatePart(inner, outer) ? inner : outer);
      }
    }
  }
  return [...kept];
}

export class Query {
  /** @param {SelectorData} selector with its scripts and inner selectors revived */
  constructor(selector) {
    this.selector = selector;
    /** @type {Map<Subject, number>} */
    this.fits = new Map();
    /** What was left at the start and after each criterion. @type {Subject[][]} */
    this.stages = [];
    /** @type {Subject[] | undefined} */
    this.scoped = undefined;
    /** @type {Set<Subject> | undefined} */
    this.shownSet = undefined;
    /** @type {Set<Subject> | undefined} */
    this.allSet = undefined;
  }

  /** @returns {Subject[]} all that meet the criteria, hidden ones too */
  candidates() {
    if (!this.stages.length) {
      const stages = [this.startingSet()];
      for (const criterion of this.selector.criteria) {
        stages.push(
          stages[stages.length - 1].filter((subject) => this.note(subject, criterion(subject))),
        );
      }
      this.stages = stages;
    }
    return this.stages[this.stages.length - 1];
  }

  /** @returns {Subject[]} */
  startingSet() {
    const { source, scope } = this.selector;
    if (!source) {
      return once("controls", allControls);
    }
    const found = [...(scope?.containers() ?? [document])].flatMap((each) => source(each) ?? []);
    return [...new Set(found.filter(Boolean))];
  }

  /**
   * @param {Subject} subject
   * @param {unknown} verdict true, false, or how well it fits
   */
  note(subject, verdict) {
    if (typeof verdict === "number" && verdict > 0) {
      this.fits.set(subject, Math.min(verdict, this.fits.get(subject) ?? verdict));
    }
    return Boolean(verdict);
  }

  /** @returns {Subject[]} the scope comes last, where there are the fewest to walk up from */
  inScope() {
    return (this.scoped ??= this.within(this.candidates()));
  }

  /**
   * @param {Subject[]} subjects
   * @returns {Subject[]}
   */
  within(subjects) {
    const { source, scope } = this.selector;
    return scope && !source
      ? subjects.filter((subject) => isInside(subject, scope.containers()))
      : subjects;
  }

  /**
   * @param {Subject[]} subjects
   * @returns {Subject[]} those with the best fit, in page order, cut to the selector's position
   */
  settle(subjects) {
    const fit = (/** @type {Subject} */ subject) => this.fits.get(subject) ?? FIT.label;
    const best = subjects.reduce((most, subject) => Math.max(most, fit(subject)), 0);
    const fitting = subjects.filter((subject) => fit(subject) === best);
    const ordered = inPageOrder(this.selector.byText ? withoutEchoes(fitting) : fitting);
    const { index } = this.selector;
    return index === undefined ? ordered : [ordered.at(index)].filter(Boolean);
  }

  /** @returns {Subject[]} every match that exists, whatever the selector says about hidden ones */
  existing() {
    const unrendered = this.inScope().some((subject) => !domOf(subject));
    const templates = unrendered ? once("templates", allTemplates) : new Set();
    return this.inScope().filter(
      (subject) =>
        domOf(subject) || ![subject, ...ancestorsOf(subject)].some((each) => templates.has(each)),
    );
  }

  /**
   * @param {(subject: Subject) => boolean} [shows]
   * @returns {Subject[]}
   */
  matches(shows = isVisible) {
    return this.settle(this.selector.hidden ? this.existing() : this.inScope().filter(shows));
  }

  /**
   * @param {boolean} acting whether only what a person could reach counts
   * @returns {Subject}
   */
  single(acting) {
    const offered = this.inScope().filter(isOffered);
    const reachable = offered.filter((subject) => !modalOver(subject));
    const counted = this.selector.index !== undefined;
    /** @type {Subject[]} */
    let found;
    if (this.selector.hidden && (counted || !offered.length)) {
      found = this.settle(this.existing());
    } else if (counted && !(acting && reachable.length)) {
      found = this.matches();
    } else {
      found = this.settle(acting && reachable.length ? reachable : offered);
    }
    if (found.length > 1 && found.some((subject) => reachable.includes(subject))) {
      found = found.filter((subject) => reachable.includes(subject));
    }
    // Templates give the root view and the App inside it the same ID.
    const holdsAnother = (/** @type {Subject} */ view) =>
      found.some((each) => ancestorsOf(each).includes(view));
    found = found.filter(
      (subject) => !isA(subject, "sap.ui.core.mvc.View") || !holdsAnother(subject),
    );
    if (found.length > 1) {
      throw new Problem("ambiguous", {
        count: found.length,
        matches: found.slice(0, MOST_LISTED).map((subject) => new Mention(subject)),
      });
    }
    if (!found.length) {
      throw this.doubts().find((doubt) => doubt.hopeless) ?? new Problem("missing");
    }
    return found[0];
  }

  /** @returns {Set<Subject>} */
  shown() {
    return (this.shownSet ??= new Set(this.matches()));
  }

  /** @returns {Set<Subject>} as the argument of `not`, where hidden matches count too */
  all() {
    return (this.allSet ??= new Set(
      this.selector.index === undefined ? this.inScope() : this.matches(),
    ));
  }

  /** @returns {Set<Subject>} as a scope, which may be an element that renders nothing itself */
  containers() {
    if (!this.containerSet) {
      const unseen = !this.shown().size && this.selector.index === undefined;
      this.containerSet = unseen ? new Set(this.settle(this.existing())) : this.shown();
    }
    return this.containerSet;
  }

  /** @param {Subject} subject */
  fitOf(subject) {
    return this.all().has(subject) ? (this.fits.get(subject) ?? FIT.label) : 0;
  }

  /** @returns {Problem[]} reasons to think that the selector is wrong, not that nothing matches */
  doubts() {
    this.candidates();
    return doubtsAbout(this);
  }
}
