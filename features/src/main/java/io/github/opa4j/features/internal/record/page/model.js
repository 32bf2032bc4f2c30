// All that the recorder asks of the model of the screen and of the page objects, beyond the toolbox.
// It reads the page with the very code by which steps find things, so the two cannot disagree.
export { carryOver } from "/io/github/opa4j/agent/base/carry.js";
export { flatClosest, focusedElement, isFrame } from "/io/github/opa4j/agent/base/flat.js";
export { inOneLook } from "/io/github/opa4j/agent/base/memo.js";
export { NativePromise, nativeSetTimeout, wrap } from "/io/github/opa4j/agent/base/native.js";
export { unfinishedWork } from "/io/github/opa4j/agent/idle/idle.js";
export { openMessageBoxes } from "/io/github/opa4j/agent/page/observers.js";
export { subjectsAround } from "/io/github/opa4j/agent/screen/around.js";
export {
  addedListenersOf,
  isClickable,
  listensForPresses,
} from "/io/github/opa4j/agent/screen/clickable.js";
export { takesText } from "/io/github/opa4j/agent/screen/fields.js";
export { isAppsOwn } from "/io/github/opa4j/agent/screen/parts.js";
export { isWidget } from "/io/github/opa4j/agent/screen/roles.js";
export { eventListeners } from "/io/github/opa4j/agent/ui5/events.js";
export { isDom, isPrivatePart, staticArea } from "/io/github/opa4j/agent/ui5/tree.js";
export { itemNames as navigationItemNames } from "/io/github/opa4j/controls/internal/container/side-navigation.js";
export { pickerOf } from "/io/github/opa4j/controls/internal/field/picker.js";
export { readField, stateText } from "/io/github/opa4j/controls/internal/field/state.js";
export { menuItems } from "/io/github/opa4j/controls/internal/menu/items.js";
export { filterEntry } from "/io/github/opa4j/controls/internal/table/column-menu.js";
export { tableOf } from "/io/github/opa4j/controls/internal/table/model.js";
export { rowAround } from "/io/github/opa4j/controls/internal/table/row-names.js";
export { nearestType } from "/io/github/opa4j/controls/spi/types.js";
