// The control tree. A subject is a control or, for CSS selectors, a DOM element.
import { flatLine, flatParent } from "../base/flat.js";
import { currentLook, once } from "../base/memo.js";
import { allComponents, allControls, controlById, loadedModule } from "./runtime.js";

const CLONE_SUFFIX = /(-__clone\d+)+$/;

/** @type {WeakMap<object, Set<string>>} */
const typeNames = new WeakMap();
/** @type {{look?: object, subject?: Subject, element: Element | null}} */
const last = { look: undefined, subject: undefined, element: null };

/**
 * @param {Subject} subject
 * @returns {subject is Element}
 */
export function isDom(subject) {
  return typeof subject?.nodeType === "number";
}

/**
 * @param {Subject} subject
 * @param {string} type a class or interface name
 */
export function isA(subject, type) {
  const metadata = subject?.getMetadata?.();
  if (!metadata) {
    return false;
  }
  let names = typeNames.get(metadata);
  if (!names) {
    names = new Set();
    for (let each = metadata; each; each = each.getParent()) {
      [each.getName(), ...(each.getInterfaces?.() ?? [])].forEach((name) => names?.add(name));
    }
    typeNames.set(metadata, names);
  }
  return names.has(type);
}

/**
 * @param {Control} control
 * @returns {string[]} the names of its class and its base classes, the nearest first
 */
export function classesOf(control) {
  const names = [];
  for (let each = control.getMetadata(); each; each = each.getParent()) {
    names.push(each.getName());
  }
  return names;
}

/** @returns {HTMLElement | null} where UI5 renders popups */
export function staticArea() {
  return document.getElementById("sap-ui-static");
}

/**
 * @param {Subject} subject
 * @returns {Element | null}
 */
export function domOf(subject) {
  if (isDom(subject)) {
    return subject.isConnected ? subject : null;
  }
  // A search asks for each control's element many times in a row.
  const look = currentLook();
  if (!look || last.look !== look || last.subject !== subject || !last.element?.isConnected) {
    last.look = look;
    last.subject = subject;
    last.element = subject.getDomRef?.() ?? null;
  }
  return last.element;
}

/**
 * @param {Element | null | undefined} element
 * @returns {Control | undefined} the innermost control that rendered the element
 */
export function closestControl(element) {
  for (let each = element; each; each = flatParent(each)) {
    // The IDs in a frame are those of another UI5.
    const control =
      each.ownerDocument === document &&
      controlById(each.getAttribute("data-sap-ui-related") ?? each.getAttribute("data-sap-ui"));
    if (control) {
      return control;
    }
  }
  return undefined;
}

/**
 * @param {Subject} subject
 * @returns {Control | undefined} the parent, also out of a component into its container
 */
export function parentOf(subject) {
  if (isDom(subject)) {
    return closestControl(subject);
  }
  return subject.getParent?.() ?? subject.oContainer ?? undefined;
}

/**
 * @param {Subject} subject
 * @returns {Control[]} nearest first
 */
export function ancestorsOf(subject) {
  const ancestors = [];
  for (let each = parentOf(subject); each; each = parentOf(each)) {
    ancestors.push(each);
  }
  return ancestors;
}

/**
 * @param {Control} control
 * @param {string} [aggregation] all aggregations when left out
 * @returns {Control[]}
 */
export function childrenOf(control, aggregation) {
  const content = aggregation
    ? (control.getMetadata().getAggregation(aggregation)?.get(control) ??
      control.getAggregation(aggregation))
    : [...Object.values(control.mAggregations ?? {}), control.getComponentInstance?.()];
  return [content].flat(2).filter((child) => child?.getMetadata);
}

/**
 * @param {Control} control
 * @param {1 | -1} direction
 * @returns {Control | undefined} the next or the previous one in its aggregation
 */
export function siblingOf(control, direction) {
  const parent = control.getParent();
  const aggregation = control.sParentAggregationName;
  if (!parent || !aggregation) {
    return undefined;
  }
  const { siblings, positions } = once(`siblings ${parent.getId()} ${aggregation}`, () => {
    const all = childrenOf(parent, aggregation);
    return { siblings: all, positions: new Map(all.map((each, index) => [each, index])) };
  });
  return siblings[(positions.get(control) ?? NaN) + direction];
}

/**
 * Whether a subject lies inside one of the containers, in the control tree or on the screen.
 * @param {Subject} subject
 * @param {Set<Subject>} containers
 */
export function isInside(subject, containers) {
  if (ancestorsOf(subject).some((each) => containers.has(each))) {
    return true;
  }
  for (const each of flatLine(domOf(subject)).slice(1)) {
    const control = each.id && each.getRootNode() === document ? controlById(each.id) : undefined;
    if (containers.has(each) || (control && control !== subject && containers.has(control))) {
      return true;
    }
  }
  return false;
}

/**
 * Whether a control was made by its owner for its own use, like the title inside a dialog.
 * @param {Control} part
 * @param {Control} owner
 */
export function isPrivatePart(part, owner) {
  const chain = [part, ...ancestorsOf(part)];
  const child = chain[chain.indexOf(owner) - 1];
  return Boolean(child) && !owner.getMetadata().getAllAggregations()[child.sParentAggregationName];
}

/**
 * @param {Control} control
 * @returns {string} the ID without what cloning a list's template has added to it
 */
export function templateIdOf(control) {
  let id = control.getId().replace(CLONE_SUFFIX, "");
  const owners = ancestorsOf(control).map((each) => `-${each.getId()}`);
  for (;;) {
    const stem = id.replace(/-\d+$/, "");
    const owner = stem === id ? undefined : owners.find((each) => stem.endsWith(each));
    if (!owner) {
      return id;
    }
    id = stem.slice(0, -owner.length).replace(CLONE_SUFFIX, "");
  }
}

/**
 * @param {string} id
 * @param {string} stableId
 */
export function endsWithStableId(id, stableId) {
  return id.endsWith(stableId) && (id.length === stableId.length || id.endsWith(`--${stableId}`));
}

/**
 * @param {Subject} subject
 * @returns {string}
 */
export function idOf(subject) {
  return isDom(subject) ? (subject.getAttribute("id") ?? "") : subject.getId();
}

/**
 * @param {Subject} subject
 * @param {Wanted} wanted
 */
export function hasId(subject, wanted) {
  const id = idOf(subject);
  if (typeof wanted !== "string") {
    return wanted.test(id.split("--").pop() ?? id);
  }
  return (
    endsWithStableId(id, wanted) ||
    (!isDom(subject) &&
      id.includes(wanted) &&
      id.includes(`${wanted}-`) &&
      endsWithStableId(templateIdOf(subject), wanted))
  );
}

/**
 * @param {Control} control
 * @returns {string | undefined} the ID as written in the view, unless UI5 generated it
 */
export function stableIdOf(control) {
  const templateId = templateIdOf(control);
  const id = templateId.split(/-{2,}/).pop() ?? "";
  // The private part of a clone still has the row's position in its ID.
  const positional =
    /-\d+-/.test(id) &&
    ancestorsOf(control).some((each) => templateId.includes(`-${each.getId()}-`));
  return positional || /(^|-)__/.test(id) ? undefined : id;
}

/**
 * @param {Subject} subject
 * @returns {Control[]} the views around it, nearest first, and the one that gave it its ID
 */
export function viewsOf(subject) {
  const views = [subject, ...ancestorsOf(subject)].filter((each) =>
    isA(each, "sap.ui.core.mvc.View"),
  );
  const id = isDom(subject) ? "" : subject.getId();
  const byPrefix = id.includes("--") ? controlById(id.slice(0, id.lastIndexOf("--"))) : undefined;
  return !views.length && isA(byPrefix, "sap.ui.core.mvc.View") ? [byPrefix] : views;
}

/**
 * @param {Control} view
 * @returns {string} dotted, also for a typed view
 */
export function viewNameOf(view) {
  const name = view.getViewName() || view.getMetadata().getName();
  return name.replace(/^module:/, "").replaceAll("/", ".");
}

/**
 * @param {string} fullName
 * @param {string} name all of the dotted name, or its end
 */
export function endsWithName(fullName, name) {
  return `.${fullName}`.endsWith(`.${name.replace(/^module:/, "").replaceAll("/", ".")}`);
}

/** @returns {string[]} the views that exist, and those that routing would load */
export function knownViewNames() {
  const names = allControls()
    .filter((each) => isA(each, "sap.ui.core.mvc.View"))
    .map(viewNameOf);
  for (const component of allComponents()) {
    const routing = component.getManifestEntry?.("/sap.ui5/routing") ?? {};
    for (const target of Object.values(routing.targets ?? {})) {
      const path =
        target.path ?? target.viewPath ?? routing.config?.path ?? routing.config?.viewPath;
      const name = target.name ?? target.viewName;
      if (name) {
        names.push(
          name.startsWith("module:")
            ? name.slice(7).replaceAll("/", ".")
            : [path, name].filter(Boolean).join("."),
        );
      }
    }
  }
  return [...new Set(names)];
}

/** @returns {Set<Control>} the templates of bound aggregations, which never appear themselves */
export function allTemplates() {
  const infos = allControls().flatMap((control) => Object.values(control.mBindingInfos ?? {}));
  return new Set(infos.map((info) => info.template).filter(Boolean));
}

/** @param {string} type */
export function isLoadedType(type) {
  return (
    Boolean(loadedModule(type.replaceAll(".", "/"))) ||
    allControls().some((each) => isA(each, type))
  );
}
