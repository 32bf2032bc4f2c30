// Firefox's driver begins a drag with real input, but moves it to the middle of each element and
// never drops.

/** @type {{source: EventTarget | null, data: DataTransfer, begun?: boolean} | undefined} */
let openDrag;

/** @param {DragEvent} start whose data can be read only while it is being dispatched */
function copyDragData({ dataTransfer }) {
  dataTransfer?.types.forEach((type) => openDrag?.data.setData(type, dataTransfer.getData(type)));
}

/** @param {{x: number, y: number}} point where to drop, if the page accepts that place */
export function finishDrag({ x, y }) {
  const drag = openDrag;
  openDrag = undefined;
  if (!drag?.begun) {
    return;
  }
  const init = { bubbles: true, cancelable: true, view: window, dataTransfer: drag.data };
  /** @type {(target: EventTarget | null, type: string) => boolean} whether it was accepted */
  const fire = (target, type) =>
    target?.dispatchEvent(new DragEvent(type, { ...init, clientX: x, clientY: y })) === false;
  const target = document.elementFromPoint(x, y);
  fire(target, fire(target, "dragover") ? "drop" : "dragleave");
  fire(drag.source, "dragend");
}

export function watchDrags() {
  if (!("mozInnerScreenX" in window)) {
    return;
  }
  const listen = (/** @type {string} */ type, /** @type {(event: Event) => void} */ listener) =>
    window.addEventListener(type, listener, true);
  listen("dragstart", ({ target }) => (openDrag = { source: target, data: new DataTransfer() }));
  window.addEventListener("dragstart", copyDragData);
  listen("dragover", () => openDrag && (openDrag.begun = true));
  listen("dragend", () => (openDrag = undefined));
}
