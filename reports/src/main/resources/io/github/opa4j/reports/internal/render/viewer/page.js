// The page after a step: its picture, the control that was picked on it, and all controls.
import { controlsView } from "./controls.js";
import { unpack } from "./data.js";
import { emptyNote } from "./dom.js";
import { controlAt, pickedView } from "./picked.js";
import { screenshotView } from "./screenshot.js";
/** @import { PageControl, Snapshot } from "./types" */

const MOVING = "The page kept changing, so these controls may not be those in the picture.";

/** @param {Snapshot | undefined} snapshot */
export async function pagePanel(snapshot) {
  if (!snapshot) {
    return [
      emptyNote(
        "There is no picture of this step. Failures have one; opa.filmStrip=true records every step.",
      ),
    ];
  }
  /** @type {PageControl[] | undefined} */
  const controls = await unpack(snapshot.controlsFile);
  if (!controls || snapshot.moving) {
    const { element } = await screenshotView(snapshot);
    return controls
      ? [element, emptyNote(MOVING), controlsView(controls, () => {}).element]
      : [element, emptyNote("The page gave no controls.")];
  }
  /** @param {PageControl | undefined} control */
  const pick = (control) => {
    picture.point(control?.box);
    picture.annotate(control && pickedView(control, controls, pick, showInTree));
  };
  /** @param {PageControl} control */
  const showInTree = (control) => {
    picture.shrink();
    tree.open(control);
  };
  const picture = await screenshotView(snapshot, (x, y) => pick(controlAt(controls, x, y)));
  const tree = controlsView(controls, picture.point);
  return [picture.element, tree.element];
}
