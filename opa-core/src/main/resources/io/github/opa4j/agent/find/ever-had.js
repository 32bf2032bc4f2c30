// Whether a denial can have meant anything: did the app ever have that name, or could it?
import { nativeFetch } from "../base/native.js";
import { canYield, literalsIn } from "../base/sources.js";
import { asCaption, distance, normalise } from "../base/text.js";
import { kindOf } from "../screen/kinds.js";
import { tooltipsOf, weakNamesOf } from "../screen/labels.js";
import { everyThing } from "../screen/parts.js";
import { allControls, loadedLibraries, loadedLibraryBundle } from "../ui5/runtime.js";
import { idOf, stableIdOf } from "../ui5/tree.js";
import { criterion } from "./matchers.js";
import { rememberedTexts, wasFound } from "./memory.js";
import { Query } from "./query.js";

const NEAR_MISS = 0.3;

/** @returns {string[]} the texts and IDs that the page has held, shown or not */
function heldByPage() {
  const ofControls = allControls().flatMap((control) => [
    ...Object.values(control.mProperties),
    control.getTooltip_AsString?.(),
    stableIdOf(control),
    idOf(control),
  ]);
  const ofElements = everyThing().flatMap((element) => [
    idOf(element),
    ...tooltipsOf(element),
    ...weakNamesOf(element),
  ]);
  return [...rememberedTexts(), ...ofControls, ...ofElements]
    .filter((each) => typeof each === "string" || typeof each === "number")
    .flatMap((each) => asCaption(normalise(each)));
}

/** @returns {string[]} such as "OK" and "No data" */
function libraryTexts() {
  return Object.keys(loadedLibraries()).flatMap((library) =>
    (loadedLibraryBundle(library)?.aPropertyFiles ?? []).flatMap((/** @type {any} */ file) =>
      Object.values(file.mProperties),
    ),
  );
}

/** @returns {Promise<string | undefined>} the app's files and data, if opa4j's backend serves it */
async function appSources() {
  try {
    const answer = await nativeFetch(`${location.origin}/__opa4j/sources`, {
      cache: "no-store",
      redirect: "error",
    });
    return answer.headers.has("opa4j-sources") ? await answer.text() : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} name
 * @param {string[]} known
 * @returns {string | undefined} one that differs by a slip, which another number is not
 */
function nearestTo(name, known) {
  const letters = (/** @type {string} */ text) => text.replace(/\d+/g, "0");
  return known
    .filter((each) => Math.abs(each.length - name.length) < 3 && letters(each) !== letters(name))
    .map((each) => ({ each, apart: distance(each, name) }))
    .filter(({ apart }) => apart <= Math.max(NEAR_MISS, name.length > 3 ? 2 / name.length : 0))
    .sort((a, b) => a.apart - b.apart)[0]?.each;
}

/**
 * @param {DeniedName} denied
 * @returns {boolean} whether something of the denied kind has had the name
 */
function hasHadKind({ name, kind = "control" }) {
  const query = new Query({ criteria: [criterion("kind", kind), criterion("name", name)] });
  return wasFound(kind, name) || query.readFor({ doubtsAbsence: true }).existing().length > 0;
}

/**
 * @param {import("./query.js").Query} query one that has nothing to show
 * @returns {DeniedName | undefined} what to ask about again when the test ends
 */
export function suspicionAbout(query) {
  const { name } = query;
  // What exists elsewhere, or hidden, is a fair thing to deny here.
  if (typeof name !== "string" || name.startsWith("__") || query.candidates().length) {
    return undefined;
  }
  const [namesake] = query.kind ? query.ofAnyKind() : [];
  return { name, kind: query.kind, otherKind: namesake && kindOf(namesake) };
}

/**
 * @param {DeniedName[]} denials
 * @returns {Promise<Array<{kind: string, details: object} | null>>} for each, why it is doubtful
 */
export async function judgeDenials(denials) {
  const held = new Set(heldByPage());
  const hadKind = denials.map((each) => Boolean(each.otherKind) && hasHadKind(each));
  const isHeld = (/** @type {string} */ name) => held.has(normalise(name));
  const sources = denials.every(({ name }) => isHeld(name)) ? "" : await appSources();
  const literals = sources === "" ? [] : [...held, ...libraryTexts(), ...literalsIn(sources ?? "")];
  return denials.map((denied, index) => {
    const name = normalise(denied.name);
    if (denied.otherKind) {
      return hadKind[index] ? null : { kind: "deniedOtherKind", details: denied };
    }
    if (
      isHeld(name) ||
      literals.some((literal) => canYield(literal, name) || asCaption(literal).includes(name))
    ) {
      return null;
    }
    // Without the app's files, a name that has not shown may still be in a part that is not loaded.
    const nearest = nearestTo(name, [...held]) ?? nearestTo(name, literals);
    return sources !== undefined || nearest
      ? { kind: "neverHad", details: { name, nearest } }
      : null;
  });
}
