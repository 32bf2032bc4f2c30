// Web components of an app's own, and a status line that says what was pressed.
const define = (tag, html) =>
  customElements.define(
    tag,
    class extends HTMLElement {
      connectedCallback() {
        this.attachShadow({ mode: "open" }).innerHTML = html(this);
      }
    },
  );
define("shop-panel", (panel) => `<section><h2>${panel.getAttribute("heading")}</h2><slot></slot></section>`);
define("shop-input", () => "<input>");
define("shop-button", (button) => `<button ${button.hasAttribute("disabled") ? "disabled" : ""}><slot></slot></button>`);

document.addEventListener("click", ({ target }) => {
  if (target.matches("button, shop-button")) {
    document.getElementById("status").textContent = `${target.id || target.textContent} pressed`;
  }
  if (target.id === "open") {
    document.querySelector("dialog").showModal();
  }
});
