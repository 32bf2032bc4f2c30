// Evaluates a selector against the page as it is now.
import { once } from "../base/memo.js";
import { Mention, Problem } from "../base/problem.js";
import { kindOf, knownKinds } from "../screen/kinds.js";
import { FIT } from "../screen/names.js";
import { mayBeOnPage, thingsFor } from "../screen/parts.js";
import { isOffered, modalOver, popupAround } from "../screen/reach.js";
import { DIRECT, IN_CONTEXT, LOOSE } from "../screen/readings.js";
import { isVisible } from "../screen/visibility.js";
import { controlsOfLook } from "../ui5/runtime.js";
import { allTemplates, ancestorsOf, domOf, isA, isDom, isInside } from "../ui5/tree.js";
import { doubtsAbout } from "./doubts.js";
import { inPageOrder, withoutEchoes, withoutSecondary } from "./echoes.js";

const MOST_LISTED = 4;
const OF_SCREEN = ["name", "text", "label", "tooltip", "kind"];

export class Query {
  /**
   * @param {SelectorData} selector with its scripts and inner selectors revived
   * @param {(reading: number) => Subject[]} [pool] the only ones that could match, if that is known
   */
  constructor(selector, pool) {
    this.selector = selector;
    this.pool = pool;
    const argumentOf = (/** @type {string[]} */ ...names) =>
      selector.criteria.find(({ name }) => names.includes(name))?.args[0];
    /** The name or text that it asks for. @type {Wanted | undefined} */
    this.wanted = argumentOf("name", "text");
    /** Whatever it calls its subject, also by ID. @type {Wanted | undefined} */
    this.name = this.wanted ?? argumentOf("id", "label", "tooltip");
    /** @type {string | undefined} */
    this.kind = argumentOf("kind");
    /** Whether it asks for what a person sees, which need not be a control. */
    this.isOfScreen = selector.criteria.some(({ name }) => OF_SCREEN.includes(name));
    this.reading = DIRECT;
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

  /** @param {{acting?: boolean, doubtsAbsence?: boolean}} purpose */
  readFor({ acting, doubtsAbsence }) {
    // A denial is not refuted by what only resembles its kind.
    const widest = doubtsAbsence ? IN_CONTEXT : LOOSE;
    this.chooseReading((subject) => isOffered(subject) && !(acting && modalOver(subject)), widest);
    if (acting && this.isOfScreen && !this.inScope().some(isOffered)) {
      this.chooseReading(isOffered, widest);
    }
    return this;
  }

  /**
   * Settles on the plainest reading that finds something.
   * @param {(subject: Subject) => boolean} counts
   * @param {number} widest
   */
  chooseReading(counts, widest) {
    const succeeds = () =>
      this.selector.hidden ? this.existing().length > 0 : this.inScope().some(counts);
    this.read(DIRECT);
    if (
      !this.isOfScreen ||
      succeeds() ||
      (this.wanted !== undefined && !this.pool && !mayBeOnPage(this.wanted))
    ) {
      return;
    }
    const { stages, scoped, fits } = this;
    for (let reading = IN_CONTEXT; reading <= (this.kind ? widest : IN_CONTEXT); reading++) {
      this.read(reading);
      if (this.inScope().some(counts)) {
        return;
      }
    }
    Object.assign(this, { stages, scoped, fits, reading: DIRECT });
  }

  /** @param {number} reading */
  read(reading) {
    this.reading = reading;
    this.fits = new Map();
    this.scoped = undefined;
    const stages = [this.startingSet()];
    for (const criterion of this.selector.criteria) {
      const test = OF_SCREEN.includes(criterion.name)
        ? (/** @type {Subject} */ subject) => criterion(subject, reading)
        : criterion;
      stages.push(stages[stages.length - 1].filter((subject) => this.note(subject, test(subject))));
    }
    this.stages = stages;
  }

  /** @returns {Subject[]} all that meet the criteria, hidden ones too */
  candidates() {
    if (!this.stages.length) {
      this.readFor({});
    }
    return this.stages[this.stages.length - 1];
  }

  /** @returns {Subject[]} */
  startingSet() {
    const { source, scope, criteria } = this.selector;
    if (source) {
      const found = [...(scope?.containers() ?? [document])].flatMap((each) => source(each) ?? []);
      return [...new Set(found.filter(Boolean))];
    }
    if (this.kind !== undefined && !knownKinds().includes(this.kind)) {
      throw new Problem("unknownKind", { name: this.kind, known: knownKinds() }, true);
    }
    const pool = this.pool?.(this.reading);
    const controls = pool?.filter((each) => !isDom(each)) ?? controlsOfLook();
    const ofAlternatives = criteria
      .filter(({ name }) => name === "among")
      .flatMap(({ args }) =>
        args[0].flatMap((/** @type {Query} */ each) => [...each.all()].filter(isDom)),
      );
    const things = [
      ...ofAlternatives,
      ...(this.isOfScreen ? thingsFor(this.reading, this, pool) : []),
    ];
    return things.length ? [...controls, ...new Set(things)] : controls;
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
    const candidates = this.candidates();
    return (this.scoped ??= this.within(candidates));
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
    const { byText = false } = this.selector;
    const isOfOneKind = this.kind !== undefined && this.kind !== "control";
    const ordered = inPageOrder(
      byText || isOfOneKind ? withoutSecondary(withoutEchoes(fitting, byText)) : fitting,
    );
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
   * @returns {Subject[]} the matches among which a step that needs one would have to choose
   */
  contenders(acting) {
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
    if (found.length > 1 && this.kind && this.name === undefined) {
      // "The calendar" is the one that has just opened.
      const inPopup = found.filter((each) => {
        const element = domOf(each);
        return element && popupAround(element);
      });
      found = inPopup.length === 1 && this.kind !== "dialog" ? inPopup : found;
    }
    // A link is a text too, but less so than a text is.
    const typical =
      found.length > 1 && this.kind !== "control"
        ? found.filter((subject) => kindOf(subject) === this.kind)
        : [];
    return typical.length === 1 ? typical : found;
  }

  /**
   * @param {boolean} acting
   * @returns {Subject}
   */
  single(acting) {
    const found = this.contenders(acting);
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

  /** @returns {Subject[]} what it would match if it asked for no kind */
  ofAnyKind() {
    const criteria = this.selector.criteria.filter(({ name }) => name !== "kind");
    return new Query({ ...this.selector, criteria, index: undefined }).matches(isOffered);
  }

  /** @returns {Subject[]} what a step would find that does not deny it */
  lookalikes() {
    return new Query(this.selector).matches();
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
