import { text } from "opa4j";
import { loud } from "./helpers.js";

export default (control) => loud(text(control));
