// Dragging, and choosing files.
import * as ui5 from "opa4j";
import { endAct, record } from "./acts.js";
import { gestureOn, safely, targetOf } from "./input.js";
import { flatClosest } from "./model.js";
import { send } from "./outbox.js";
import { rowAt } from "./rows.js";
import { notRecorded, quoted, stepOn, wordsFor } from "./words.js";

const LARGEST_FILE = 10_000_000;

/** @type {string | undefined} */
let dragged;

/** @param {Element} element */
function holderAt(element) {
  const gesture = gestureOn(element);
  return rowAt(gesture)?.row ?? gesture.line.find((each) => wordsFor(each));
}

/** @param {DragEvent} event */
function drop(event) {
  const session =
    ui5.module("sap/ui/core/dnd/DragAndDrop") && document.querySelector(".sapUiDnDIndicator");
  const target = holderAt(targetOf(event));
  const box = target && ui5.element(target)?.getBoundingClientRect();
  const words = target && wordsFor(target);
  if (!dragged || !box || !words) {
    record(notRecorded("a drop of a file, or of something that has no name."));
    return;
  }
  const isBefore =
    session?.getAttribute("data-drop-layout") === "Horizontal"
      ? event.clientX < box.left + box.width / 2
      : event.clientY < box.top + box.height / 2;
  const isBetween = session?.getAttribute("data-drop-position") === "Between";
  const position = isBetween ? (isBefore ? "before" : "after") : "onto";
  record({ text: `I drag ${dragged} ${position} ${words}` });
}

/** @param {HTMLInputElement} input */
function upload(input) {
  // A file uploader may keep its input in the static area.
  const uploader = ui5.byId(input.id.replace(/-fu$/, "")) ?? input;
  const set = ui5.ancestors(uploader).find((each) => ui5.kind(each) === "upload set");
  const words = wordsFor(set ?? uploader) ?? wordsFor(ui5.closest(input) ?? input);
  const [file, ...others] = input.files ?? [];
  if (!file) {
    return;
  }
  record(
    stepOn(words, (each) => `I upload ${quoted(file.name)} with ${each}`, "an upload by a field"),
    ...others.map(({ name }) => notRecorded(`${quoted(name)}, since a step uploads one file.`)),
  );
  const reader = new FileReader();
  reader.onload = () =>
    send({ file: file.name, content: String(reader.result).replace(/^[^,]*,?/, "") });
  if (file.size <= LARGEST_FILE) {
    reader.readAsDataURL(file);
  }
}

export function watchTransfers() {
  /** @type {(type: string, handle: (event: any) => void) => void} */
  const on = (type, handle) =>
    window.addEventListener(type, (event) => event.isTrusted && safely(() => handle(event)), true);
  on("dragstart", (event) => {
    endAct();
    const source = holderAt(flatClosest(targetOf(event), "[draggable=true]") ?? targetOf(event));
    dragged = source && wordsFor(source);
  });
  on("drop", drop);
  on("dragend", () => (dragged = undefined));
  on(
    "change",
    (event) => targetOf(event).matches("input[type=file]") && upload(event.composedPath()[0]),
  );
}
