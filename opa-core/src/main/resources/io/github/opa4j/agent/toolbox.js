// The second argument of every script. Its members are documented on the Java class `Script`.
import { i18nText, modelValue, propertyOf } from "./data.js";
import { matchedRoutes } from "./events.js";
import { labelTexts, labelsOf } from "./labels.js";
import { isEnabled } from "./obstacles.js";
import { Problem } from "./problem.js";
import { allComponents, allControls, controlById, loadedModule } from "./runtime.js";
import { suggestSelector } from "./suggest.js";
import { mainText, normalise, shownText, textsOf } from "./texts.js";
import {
  ancestorsOf,
  childrenOf,
  closestControl,
  isA,
  stableIdOf,
  viewNameOf,
  viewsOf,
} from "./tree.js";
import { isVisible } from "./visibility.js";

/**
 * @param {(subject: Subject) => boolean} [stillSelects]
 * @returns {Toolbox} good for one look at the page
 */
export function newToolbox(stillSelects = () => true) {
  const known = new Map();
  /** @type {Toolbox} */
  const ui5 = {
    is: isA,
    byId: controlById,
    all: allControls,
    components: allComponents,
    module: loadedModule,
    closest: closestControl,
    ancestors: ancestorsOf,
    children: childrenOf,
    stableId: stableIdOf,
    viewName: (subject) => viewsOf(subject).map(viewNameOf)[0],
    isVisible,
    isEnabled,
    normalise,
    text: mainText,
    texts: (subject) => textsOf(subject),
    shownText,
    labels: (subject) => labelsOf(subject).flatMap(labelTexts),
    property: propertyOf,
    modelValue,
    i18nText: (holder, key, args = []) => i18nText(holder, key, args),
    notYet: (text) => new Problem("said", { text }),
    hopeless: (text) => new Problem("said", { text }, true),
    once(key, compute) {
      if (!known.has(key)) {
        known.set(key, compute());
      }
      return known.get(key);
    },
    suggest: (control) => suggestSelector(control, ui5),
    matchedRoutes,
    stillSelects,
  };
  return ui5;
}
