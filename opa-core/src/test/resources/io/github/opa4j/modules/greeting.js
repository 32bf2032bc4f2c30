import { text as textOf } from "opa4j";
import count, { shout } from "./helpers.js";

export default (control, _, ending) => `${shout(textOf(control))}${ending} ${count()}`;

export function title() {
  return document.title;
}
