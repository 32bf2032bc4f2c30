// Lists the page's controls in the order of their tree. The Java record PageControl has the members.
/**
 * @param {Document} _
 * @param {Toolbox} ui5
 */
(_, ui5) => {
  const MOST_SHOWN = 4000;
  const MOST_HIDDEN = 1000;
  const LONGEST_VALUE = 200;
  const MOST_MILLIS_FOR_ROWS = 2000;
  const STARS = "******";
  const SECRET = /passw(or)?d|pwd|secret|token$|api_?key/i;

  /** @type {(value: any) => string} */
  const short = (value) => {
    let text;
    try {
      text = typeof value === "object" && !value?.getMetadata ? JSON.stringify(value) : `${value}`;
    } catch {
      text = "(an object)";
    }
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  };

  /** @type {(control: Control) => Record<string, string>} */
  const bindingsOf = (control) =>
    Object.fromEntries(
      Object.entries(control.mBindingInfos ?? {}).flatMap(([name, info]) => {
        const paths = (info.parts ?? [info])
          .filter((/** @type {any} */ part) => part.path !== undefined)
          .map((/** @type {any} */ part) => `${part.model ? `${part.model}>` : ""}${part.path}`);
        return paths.length ? [[name, paths.join(", ")]] : [];
      }),
    );

  /** @type {(control: Control) => string | undefined} */
  const contextOf = (control) => {
    const models = {
      ...control.oPropagatedProperties?.oBindingContexts,
      ...control.oBindingContexts,
      ...control.mElementBindingContexts,
    };
    const paths = Object.keys(models).flatMap((key) => {
      const model = key === "undefined" ? undefined : key;
      const path = control.getBindingContext?.(model)?.getPath();
      return path ? [`${model ? `${model}>` : ""}${path}`] : [];
    });
    return paths.join(", ") || undefined;
  };

  // Inside a frame, boxes and the screenshot are of the top window.
  const offset = { left: 0, top: 0 };
  let width = 0;
  try {
    /** @type {Window} */
    let inner = window;
    for (; inner.frameElement; inner = inner.parent) {
      const frame = inner.frameElement;
      offset.left += frame.getBoundingClientRect().left + frame.clientLeft;
      offset.top += frame.getBoundingClientRect().top + frame.clientTop;
    }
    width = inner === window.top ? inner.innerWidth : 0;
  } catch {
    // A frame of another origin does not know where it is.
  }

  /** @type {(control: Control) => object} */
  const boxOf = (control) => {
    const box = /** @type {Element} */ (ui5.element(control)).getBoundingClientRect();
    return {
      left: Math.round(box.left + offset.left),
      top: Math.round(box.top + offset.top),
      width: Math.round(box.width),
      height: Math.round(box.height),
    };
  };

  /** @type {(control: Control) => boolean} */
  const isCovered = (control) => {
    const element = /** @type {Element} */ (ui5.element(control));
    const box = element.getBoundingClientRect();
    const root = /** @type {Document} */ (element.getRootNode());
    const top = root.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
    return Boolean(top && !element.contains(top) && !top.contains(element));
  };

  let millisForRows = 0;
  /** @type {(subject: Subject) => string | undefined} */
  const wordsFor = (subject) => {
    const plain = ui5.gherkin(subject);
    const element = /** @type {Element} */ (ui5.element(subject));
    const row = element.closest("tr, li, [role=row], [role=listitem]");
    const needsRow = row && (row === element || !plain || /^the (first|\d)/.test(plain));
    const { top, bottom } = needsRow ? row.getBoundingClientRect() : { top: 0, bottom: 0 };
    if (bottom <= 0 || top >= innerHeight || millisForRows > MOST_MILLIS_FOR_ROWS) {
      return plain;
    }
    const start = performance.now();
    const words = ui5.stepWords(subject);
    millisForRows += performance.now() - start;
    return words ?? plain;
  };

  /** @type {Array<{control: Control, depth: number, shown: boolean}>} */
  const listed = [];
  const seen = new Set();
  const room = { shown: MOST_SHOWN, hidden: MOST_HIDDEN };
  /** Web components, plain HTML, and the choices that a control draws itself. @type {Map<Control, Element[]>} */
  const elementsByControl = new Map();
  for (const element of ui5.things().filter((each) => each.ownerDocument === document)) {
    const control = ui5.closest(element);
    elementsByControl.set(control, [...(elementsByControl.get(control) ?? []), element]);
  }
  /** @type {(element: Element, depth: number) => unknown} */
  const listElement = (element, depth) =>
    room.shown-- > 0 && listed.push({ control: element, depth, shown: true });
  elementsByControl.get(undefined)?.forEach((element) => listElement(element, 0));
  /** @type {(control: Control, depth: number) => void} */
  const visit = (control, depth) => {
    if (seen.has(control)) {
      return;
    }
    seen.add(control);
    const rendered = Boolean(control.getDomRef?.());
    const shown = rendered && ui5.isVisible(control);
    const list =
      (rendered || ui5.is(control, "sap.ui.core.Control")) &&
      room[shown ? "shown" : "hidden"]-- > 0;
    if (list) {
      listed.push({ control, depth, shown });
    }
    elementsByControl.get(control)?.forEach((element) => listElement(element, depth + 1));
    ui5.children(control).forEach((child) => visit(child, list ? depth + 1 : depth));
  };
  const rendered = ui5.all().filter((control) => control.getDomRef?.());
  for (const control of rendered) {
    const around = ui5.ancestors(control).filter((each) => ui5.is(each, "sap.ui.core.Element"));
    if (!seen.has(control)) {
      visit(around.at(-1) ?? control, 0);
      visit(control, 0);
    }
  }

  /** @type {(part: Control, owner: Control) => boolean} */
  const isPartOf = (part, owner) =>
    ui5.is(owner, "sap.ui.core.Element") &&
    part.getId().startsWith(`${owner.getId()}-`) &&
    !part.getId().slice(owner.getId().length).includes("--");

  /** @type {(element: Element, depth: number) => object} */
  const entryOfElement = (element, depth) => ({
    depth,
    type: `<${element.localName}>`,
    id: element.getAttribute("id") ?? "",
    text: short(ui5.field(element) ? "" : ui5.text(element)) || undefined,
    view: ui5.viewName(element),
    covered: isCovered(element) || undefined,
    box: width ? boxOf(element) : undefined,
    properties: {},
    bindings: {},
    selector: ui5.suggest(element),
    gherkin: wordsFor(element),
  });

  const controls = listed.map(({ control, depth, shown }) => {
    if (control instanceof Element) {
      return entryOfElement(control, depth);
    }
    const bindings = bindingsOf(control);
    const isPassword =
      control
        .getDomRef?.()
        ?.querySelector(":scope > div > [type=password], :scope > [type=password]") ||
      control.mProperties?.type === "Password";
    const isSecret = (/** @type {string} */ name) =>
      SECRET.test(bindings[name]?.replace(/^\W*i18n>.*/, "") ?? "") ||
      (isPassword && /^(value|lastValue|effectiveValue)$/i.test(name));
    const properties = Object.entries(control.mProperties ?? {})
      .filter(([name, value]) => value !== undefined && control.getMetadata().hasProperty(name))
      .map(([name, value]) => [name, value && isSecret(name) ? STARS : short(value)]);
    const hasSecret = properties.some(([, value]) => value === STARS);
    const selector =
      shown && !(hasSecret && !ui5.is(control, "sap.m.InputBase"))
        ? ui5.suggest(control)
        : undefined;
    return {
      depth,
      type: control.getMetadata().getName(),
      id: control.getId(),
      text: hasSecret ? STARS : short(ui5.texts(control)[0] ?? "") || undefined,
      view: ui5.viewName(control),
      hidden: shown ? undefined : true,
      inner: ui5.ancestors(control).some((each) => isPartOf(control, each)) || undefined,
      covered: (shown && isCovered(control)) || undefined,
      stable: selector?.criteria[0][0] === "id" || undefined,
      box: shown && width ? boxOf(control) : undefined,
      properties: Object.fromEntries(properties),
      bindings,
      context: contextOf(control),
      selector,
      gherkin: selector && wordsFor(control),
    };
  });
  return { url: location.href, width, controls };
};
