// What the recorder's tests ask of the page.
import * as ui5 from "opa4j";
import { afterResize } from "/io/github/opa4j/agent/picture/view.js";
import { checksAt } from "./page/checks.js";
import { gestureOn } from "./page/input.js";

/** The middles of the things that are not covered there. */
function spots(css) {
  return [...document.querySelectorAll(css)].flatMap((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [Math.floor(left + width / 2), Math.floor(top + height / 2)];
    const hit = width > 3 && height > 3 ? document.elementFromPoint(x, y) : null;
    return hit && element.contains(hit) && ui5.isVisible(element) ? [{ x, y, hit }] : [];
  });
}

/** Where a person might click. A popup draws most of the attention. */
export function places() {
  const all = spots(
    "button, a, input, textarea, li, td, th, [role=button], [role=link], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=tab], [role=slider], [data-sap-day], .sapMSlt, .sapMText",
  ).filter(({ hit }) => !hit.closest("[type=file], [type=password], .sapUiFup, select, a[target], a[href^=http]"));
  const inPopups = all.filter(({ hit }) => hit.closest("#sap-ui-static"));
  return (inPopups.length ? inPopups : all).map(({ x, y, hit }) => ({
    x,
    y,
    takesText: hit.matches("input:not([readonly]), textarea"),
    name: `<${hit.localName} id="${hit.id}" class="${hit.getAttribute("class")}">`,
  }));
}

/** Every check that pointing offers anywhere on the page. */
export function allChecks(_document, _, most) {
  const all = spots("[data-sap-ui], button, a, input, li, td, h1, h2, p");
  const stride = Math.ceil(all.length / most);
  const checks = all.filter((_spot, at) => at % stride === 0).flatMap(({ hit }) => checksAt(gestureOn(hit)));
  return [...new Map(checks.map((each) => [each.text, each])).values()];
}

/** What the app holds and shows, read without the recorder. It leaves out what scrolling or the focus changes. */
export async function fingerprint() {
  // A tab bar on a page that is shown again gets its overflow back only then.
  await afterResize();
  const NAMES = "text title value selected selectedKey selectedKeys state pressed expanded".split(" ");
  const passing = ".sapMPopover:has(.sapMSelectList, .sapMITBSelectList, .sapUiCal), .sapMComboBoxBasePicker, .sapMSuggestionsPopover, .sapMOTAPopover, .sapTntNLPopover, .sapUiTableCtrl, .sapMOverflowToolbar [id$=overflowButton]";
  const lines = ui5
    .all()
    .filter((each) => ui5.isVisible(each) && !each.getDomRef().closest(passing))
    .flatMap((each) =>
      NAMES.filter((name) => each.getMetadata().getProperty(name)).map(
        (name) => `${each.getMetadata().getName()} ${ui5.stableId(each) ?? ""} ${name}=${each.getMetadata().getProperty(name).get(each)}`,
      ),
    );
  return [location.hash, ...lines.filter((line) => !line.includes("__")).sort()];
}
