// Starts a component that has no page. The browser shows its manifest, which has the right
// origin and base address, and this turns that document into a UI5 page.
import { page } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { closeTask, openTask } from "../idle/activity.js";
import { isBooted } from "../ui5/runtime.js";

/** @type {"new" | "booting" | "starting"} */
let hostState = "new";
let componentName = "";
/** @type {Problem | undefined} */
let hostFailure;

/** @param {ComponentLaunch} launch */
function bootForComponent(launch) {
  const manifest = JSON.parse(document.querySelector("pre")?.textContent ?? "");
  componentName = manifest["sap.ui5"]?.componentName ?? manifest["sap.app"].id;
  document.head.replaceChildren();
  document.body.replaceChildren();
  document.body.className = "sapUiBody";
  document.body.id = "content";
  document.documentElement.style.height = document.body.style.height = "100%";
  const libraries = Object.entries(manifest["sap.ui5"]?.dependencies?.libs ?? {}).filter(
    ([, library]) => !library?.lazy,
  );
  const script = Object.assign(document.createElement("script"), {
    id: "sap-ui-bootstrap",
    src: launch.ui5Url,
  });
  script.setAttribute("data-sap-ui-async", "true");
  script.setAttribute("data-sap-ui-preload", "async");
  script.setAttribute("data-sap-ui-compatVersion", "edge");
  script.setAttribute("data-sap-ui-libs", libraries.map(([name]) => name).join(","));
  script.setAttribute("data-sap-ui-resourceroots", JSON.stringify({ [componentName]: "./" }));
  document.head.append(script);
}

/** @param {ComponentLaunch} launch */
function startComponent({ settings, componentData, terminologies }) {
  const task = openTask("component", "component");
  const fail = (/** @type {unknown} */ error) => {
    hostFailure = new Problem("componentFailed", { text: String(error) }, true);
    closeTask(task);
  };
  const start = (/** @type {any} */ Component, /** @type {any} */ Container) => {
    const { id, ...rest } = settings;
    const options = { name: componentName, id, settings: rest, componentData, manifest: true };
    const created = Component.create
      ? Component.create({
          ...options,
          activeTerminologies: terminologies.length ? terminologies : undefined,
        })
      : page.sap.ui.component({ ...options, async: true });
    created
      .then((/** @type {Control} */ component) => {
        if (component.getRootControl) {
          new Container({ component, height: "100%" }).placeAt("content");
        }
        closeTask(task);
      })
      .catch(fail);
  };
  page.sap.ui.require(["sap/ui/core/Component", "sap/ui/core/ComponentContainer"], start, fail);
}

/** @param {ComponentLaunch} launch */
export function hostComponent(launch) {
  if (
    location.pathname !== new URL(launch.manifestUrl).pathname ||
    document.readyState !== "complete"
  ) {
    return;
  }
  if (hostState === "new") {
    hostState = "booting";
    try {
      bootForComponent(launch);
    } catch {
      hostFailure = new Problem(
        "componentFailed",
        { text: `${launch.manifestUrl} is not a manifest with sap.app/id` },
        true,
      );
    }
  } else if (hostState === "booting" && !hostFailure && isBooted()) {
    hostState = "starting";
    startComponent(launch);
  }
  if (hostFailure) {
    throw hostFailure;
  }
}
