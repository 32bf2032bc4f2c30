// Light or dark: as the system has it, until the reader chooses.
import { h } from "./dom.js";

const KEY = "opa4j.theme";
const root = document.documentElement;
const system = matchMedia("(prefers-color-scheme: dark)");

/** @param {(storage: Storage) => void} use */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // A sandboxed page has none, so the choice lasts until it is reloaded.
  }
}

export function themeButton() {
  withStorage((storage) => (root.dataset.theme = storage.getItem(KEY) ?? ""));
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  const button = h("button", { type: "button", id: "theme" }, "Dark");
  const show = () => button.setAttribute("aria-pressed", String(isDark()));
  button.addEventListener("click", () => {
    const theme = isDark() ? "light" : "dark";
    root.dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    show();
  });
  system.addEventListener("change", show);
  show();
  return button;
}
