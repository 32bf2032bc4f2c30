// Follows all that a person does to one field, in it and in its list or calendar, as one act.
// The steps come from what the field's driver reads before and after, so any field of the catalogue works.
import * as ui5 from "opa4j";
import { isSearchField, stepsFor } from "./edit-steps.js";
import { watchForCollapse } from "./effect.js";
import { FieldPopups } from "./field-popups.js";
import { fieldsAt, isComposite, read } from "./fields.js";
import { isDom, takesText } from "./model.js";
import { closingAt } from "./popups.js";
import { isPasswordBox, keepSecret } from "./secrets.js";
import { stepOn, wordsFor } from "./words.js";

/** An app may change the value in answer to these, and that is no longer the person's doing. */
const COMMITS = /^(change|select|selectionChange|search|submit)$/;

/** @param {any} box */
const textIn = (box) => (box?.isContentEditable ? box.innerText.trimEnd() : (box?.value ?? ""));

/** @implements {Act} */
export class Edit {
  /** The steps for what is done with, such as the first of several tokens. @type {RecordedStep[]} */
  done = [];
  /** Whether a change of the value would come from the person. */
  armed = false;
  /** Whether the text in the box is still the person's. */
  typing = false;
  /** What may open a dialog of the app's own, such as a value help. @type {{step: RecordedStep, value: string} | undefined} */
  opening;
  /** Whether the app has been asked for its value help, which need not be a popup. */
  hasAsked = false;
  /** Escape takes back what was typed, or else closes the dialog. @type {ReturnType<typeof closingAt>} */
  escaping;
  /** @type {RecordedStep[]} */
  closing = [];

  /**
   * @param {Subject[]} fields of which each is a part of the next
   * @param {(gesture: Gesture) => RecordedStep} plainly words a gesture as a mere press or key
   */
  constructor(fields, plainly) {
    const named = fields.toReversed().map((field) => ({ field, words: wordsFor(field) }));
    // A radio button has a text where its group may have only a position.
    const byName = named.find(({ words }) => words?.startsWith('the "'));
    const best = ui5.kind(fields[0]) === "checkbox" ? byName : undefined;
    const { field, words } = best ?? named.find((each) => each.words) ?? named[0];
    this.root = field;
    this.field = (isComposite(field) && fields.findLast((each) => !isComposite(each))) || field;
    this.words = words;
    this.plainly = plainly;
    this.popups = new FieldPopups(this.field, this.root);
    this.hasCollapsed = watchForCollapse(ui5.element(field) ?? document.body);
    this.change = this.fresh();
  }

  /** @returns {import("./edit-steps.js").Change} */
  fresh() {
    const { field, words = "" } = this;
    const before = read(field) ?? { values: [] };
    return { field, words, before, after: before, textBefore: textIn(ui5.field(field)) };
  }

  /** @param {Gesture} gesture */
  takes(gesture) {
    const { element, key } = gesture;
    const inList = this.popups.listHolds(element);
    const isOpen = inList || this.popups.isListOpen();
    if (!inList && !fieldsAt(gesture).includes(this.root)) {
      return false;
    }
    this.sample();
    const { change } = this;
    const stays = this.typing || isOpen || !stepsFor(change).length || this.isGradual(gesture);
    const isMore = change.after.multiple || this.field.getTokens;
    if ((key === "Escape" && !isOpen && !this.typing) || (/Tab$/.test(key ?? "") && !inList)) {
      return false;
    }
    if (
      !stays ||
      this.hasAsked ||
      (isMore && change.after.values.join() !== change.before.values.join())
    ) {
      this.finish();
    }
    this.box = takesText(element) ? element : ui5.field(this.field);
    this.change.secret ||= isPasswordBox(this.box);
    this.note(gesture, inList, isOpen);
    return true;
  }

  /**
   * A slider moves and a number counts up by many gestures, of which only the outcome matters.
   * @param {Gesture} gesture
   */
  isGradual({ key }) {
    const { typed, after } = this.change;
    return (
      typed === undefined &&
      (typeof after.plain?.[0] === "number" || /^(Up|Down|Left|Right)$/.test(key ?? ""))
    );
  }

  /**
   * @param {Gesture} gesture
   * @param {boolean} inList
   * @param {boolean} isOpen
   */
  note(gesture, inList, isOpen) {
    const { change } = this;
    const { element, key } = gesture;
    const inBox = takesText(element);
    const isSearchIcon = !key && isSearchField(this.field) && /-search$/.test(element.id);
    const isEnter =
      key === "Enter" &&
      element.localName !== "textarea" &&
      !(/** @type {any} */ (element).isContentEditable);
    this.armed = !inBox || Boolean(key);
    const mayOpen = key
      ? /^(F4|Alt\+(Up|Down)|Space)$/.test(key) && !(inBox && key === "Space")
      : !inList && !isSearchIcon;
    this.opening = mayOpen
      ? { step: this.plainly(gesture), value: change.after.values.join() }
      : undefined;
    this.escaping = key === "Escape" && !isOpen ? closingAt(gesture) : this.escaping;
    if (inList && !inBox && !key) {
      // What was typed only led to the option. A phone's OK button keeps it.
      const isOption =
        Boolean(element.closest("li, tr, [role=option], [data-sap-day]")) ||
        !element.closest(".sapMDialog");
      change.picked ||= isOption;
      change.typed = isOption ? undefined : change.typed;
      this.typing = false;
    } else if (isEnter || isSearchIcon) {
      const text = textIn(this.box);
      change.picked ||= isOpen && Boolean(read(this.field)?.options?.includes(text));
      change.entered = true;
      if (change.secret && text) {
        // The app's answer may repeat it.
        keepSecret(text);
      }
      const wasTyping = this.typing;
      this.typing = false;
      this.armed = !wasTyping || Boolean(this.field.getTokens) || Boolean(change.after.multiple);
      // `I enter` presses Enter in a control, and Tab in a plain form.
      const isOwnStep =
        inBox && !isOpen && (wasTyping ? isDom(this.field) : !isSearchField(this.field));
      this.closing = isOwnStep ? [this.plainly(gesture)] : [];
    } else if (!inBox && !key) {
      change.typed = undefined;
      this.typing = false;
    }
  }

  sample() {
    if (!this.typing && !this.armed) {
      return;
    }
    const text = this.typing ? textIn(this.box) : undefined;
    this.change.after = read(this.field) ?? this.change.after;
    this.change.typed = text ?? this.change.typed;
  }

  /**
   * @param {Subject} source
   * @param {string} event
   */
  hear(source, event) {
    const isOwn = isDom(source)
      ? source === this.box || ui5.holds(ui5.element(this.root), source)
      : source === this.field || source === this.root;
    if (!isOwn) {
      return;
    }
    if (
      event === "valueHelpRequest" &&
      this.opening &&
      source === this.root &&
      source.hasListeners(event)
    ) {
      this.hasAsked = true;
      this.closing = [this.opening.step];
    }
    const { change } = this;
    const isKeyed = /^(input|keyup)$/.test(event) && takesText(source) && !change.entered;
    if (isKeyed && (event === "input" || textIn(source) !== change.textBefore) && !change.picked) {
      this.box = source;
      this.typing = true;
    } else if (event === "input" && takesText(source) && change.entered) {
      // Typing again after Enter, which no key has announced: pasted or dictated.
      this.finish();
      this.box = source;
      this.typing = true;
    }
    this.armed ||= isDom(source) && event === "change" && !takesText(source);
    if (isKeyed || COMMITS.test(event)) {
      const before = change.after.values.join();
      this.sample();
      const isAnswered = !isDom(source) && change.after.values.join() !== before;
      this.armed &&= !isAnswered || Boolean(change.after.multiple || this.field.getTokens);
    }
  }

  settle() {
    this.sample();
    this.armed = false;
    const { change, field } = this;
    const now = this.typing ? undefined : read(field);
    if (now?.plain && now.values[0] === ui5.normalise(change.typed)) {
      // Only now has the field parsed what was typed.
      change.after = now;
    }
    const isUndone = now?.values.join() === change.before.values.join() && ui5.isVisible(field);
    if (isUndone && this.opening && ui5.kind(field) === "checkbox" && stepsFor(change).length) {
      // The app has taken the tick back, at which `I check` would fail.
      change.after = change.before;
      this.closing = [this.opening.step];
    }
  }

  finish() {
    const { secret, typed } = this.change;
    this.done = this.steps();
    if (secret && typed) {
      keepSecret(typed);
    }
    this.change = this.fresh();
    this.closing = [];
    this.opening = this.escaping = undefined;
    this.typing = this.armed = this.hasAsked = false;
  }

  /** @param {Gesture} [next] */
  end(next) {
    this.sample();
    if (this.typing) {
      const matters = ["submit", "search"].some((event) => this.root.hasListeners?.(event));
      this.change.uncommitted = matters || (!next && this.popups.isListOpen());
      const { value, selectionStart, selectionEnd } = /** @type {HTMLInputElement} */ (this.box);
      if (
        this.change.uncommitted &&
        this.popups.isListOpen() &&
        selectionStart &&
        selectionEnd === value.length
      ) {
        // The field has completed the rest, and will do so again.
        this.change.typed = value.slice(0, selectionStart);
        this.typing = this.armed = false;
      }
      const isKept = stepsFor(this.change)[0]?.text.startsWith("I type");
      if (isKept && next?.key === "Tab") {
        this.closing = [{ text: 'I press the key "Tab"' }];
      } else if (!isKept && !next && !this.box?.closest(".sapMPopover")) {
        // A check is about to see the page, which must then be as `I enter` leaves it.
        /** @type {HTMLElement | undefined} */ (this.box)?.blur();
      }
    }
    this.finish();
    this.steps = () => this.done;
  }

  steps = () => {
    this.sample();
    const changes = stepsFor(this.change);
    const { opening } = this;
    const isUnchanged = opening && opening.value === this.change.after.values.join();
    if (isUnchanged && this.popups.hasAppOpenedOne()) {
      this.closing = [opening.step];
    }
    this.closing = this.escaping?.() ?? this.closing;
    const isMereFocus = opening && !changes.length && !this.done.length && !this.closing.length;
    if (isMereFocus && this.hasCollapsed()) {
      return [opening.step];
    }
    const unnamed =
      changes.length && !this.words ? [stepOn(undefined, String, "input into a field")] : undefined;
    return [...this.done, ...(unnamed ?? changes), ...this.closing];
  };
}
