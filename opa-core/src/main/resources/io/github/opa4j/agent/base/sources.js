// Reads, from the text of an app's files, which texts it could ever put on the screen.
import { normalise } from "./text.js";

const QUOTED = /"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`]*)`/g;
const PLACEHOLDER = /\$?\{[^{}]*\}/;
const FEWEST_FIXED_LETTERS = 3;
/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

/** @param {string} text as a script, an XML view or a resource bundle has it */
function unescaped(text) {
  return text
    .replace(/\\u([\da-f]{4})|&#x([\da-f]{1,4});/gi, (_, code, entity) =>
      String.fromCharCode(parseInt(code ?? entity, 16)),
    )
    .replace(/&#(\d{1,5});/g, (_, code) => String.fromCharCode(Number(code)))
    .replace(/&(\w+);/g, (entity, name) => ENTITIES[name] ?? entity)
    .replace(/\\[nrt]/g, " ")
    .replace(/\\(.)/g, "$1");
}

/**
 * @param {string} source any number of files, one after the other
 * @returns {Set<string>} its quoted texts, values, cells and what stands between tags
 */
export function literalsIn(source) {
  const literals = new Set();
  /** @param {string} text */
  const collectQuoted = (text) => {
    for (const [, ...kinds] of text.matchAll(QUOTED)) {
      const literal = unescaped(kinds.find((each) => each !== undefined) ?? "");
      // A preload has views inside its texts, and a view has texts inside its expressions.
      if (!literals.has(literal)) {
        literals.add(literal);
        collect(literal);
      }
    }
  };
  /** @param {string} text */
  const collect = (text) => {
    collectQuoted(text);
    for (const line of text.split("\n")) {
      const value = /^\s*[\w.-]+\s*[=:](.*)/.exec(line)?.[1] ?? "";
      const pieces = [
        value,
        value.replaceAll("''", "'"),
        ...line.split(/[<>]/),
        ...line.split(/[,;\t]/),
      ];
      pieces.forEach((piece) => literals.add(unescaped(piece).trim()));
    }
  };
  collect(source);
  return literals;
}

/**
 * @param {string} literal
 * @param {string} text normalised
 * @returns {boolean} whether the text is the literal, or that with values filled in or joined on
 */
export function canYield(literal, text) {
  const pieces = literal.split(PLACEHOLDER).map(normalise);
  if (pieces.length === 1 && pieces[0].toUpperCase() === text.toUpperCase()) {
    return pieces[0] === text || text === text.toUpperCase();
  }
  if ((pieces.join("").match(/\p{L}/gu)?.length ?? 0) < FEWEST_FIXED_LETTERS) {
    return false;
  }
  const fixed = pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const [before, after] = [/^\s/, /[\s(]$/].map((open) => (open.test(literal) ? ".*" : ""));
  return (
    Boolean(before || after || fixed.length > 1) &&
    pieces.every((piece) => text.includes(piece)) &&
    new RegExp(`^${before}${fixed.join(".*")}${after}$`, "s").test(text)
  );
}
