// Texts whose lines mean something: tables, their differences, and steps to try.
import { copyButton, grouped, h } from "./dom.js";

const TABLE_LINE = /^\s*(?:([-+]) )?\|.*\|$/;
const MEND = /^\s*(Try|Perhaps):\s+(.+)/;
const CELL_BORDER = " | ";

/** @param {string} step */
export function mendLine(step) {
  return h("p", { class: "mend" }, h("code", {}, step), copyButton(step, `the step ${step}`));
}

/**
 * Marks the cells in which an expected row differs from the one that is shown in its place.
 * @param {string[]} lines
 */
function table(lines) {
  const signs = lines.map((line) => TABLE_LINE.exec(line)?.[1] ?? " ").join("");
  const rows = lines.map((line, index) => {
    const sign = signs[index];
    if (sign === " ") {
      return h("span", {}, `${line}\n`);
    }
    const first = sign === "-" ? index : index - 1;
    const isPair = signs.startsWith("-+", first) && signs[first - 1] !== "-";
    const other = isPair ? lines[sign === "-" ? index + 1 : first].split(CELL_BORDER) : undefined;
    const cells = line.split(CELL_BORDER).flatMap((cell, column) => {
      const differs = other && column > 0 && cell !== other[column];
      const [, text, rest] = /** @type {string[]} */ (/^(.*?)( *\|?)$/.exec(cell));
      return [column > 0 && CELL_BORDER, differs ? h("mark", {}, text) : text, rest];
    });
    return h(sign === "-" ? "del" : "ins", {}, cells, "\n");
  });
  return h("pre", { class: "table" }, rows);
}

/**
 * @param {string} text
 * @returns {HTMLElement[]} its lines. Those of a table are not wrapped.
 */
export function linesOf(text) {
  let block = 0;
  const lines = text.split("\n").map((line) => ({
    line,
    kind: TABLE_LINE.test(line) ? "table" : MEND.test(line) ? "mend" : "text",
  }));
  const blocks = lines.map((each, index) => ({
    ...each,
    block: each.kind === lines[index - 1]?.kind && each.kind !== "mend" ? block : ++block,
  }));
  return grouped(blocks, (each) => each.block).map(([, own]) => {
    const texts = own.map(({ line }) => line);
    const [, label, step] = MEND.exec(texts[0]) ?? [];
    if (own[0].kind === "mend") {
      return h("dl", {}, h("div", {}, h("dt", {}, label), h("dd", {}, mendLine(step))));
    }
    return own[0].kind === "table" ? table(texts) : h("pre", {}, texts.join("\n"));
  });
}
