// Widgets that no catalogue lists, on a page without UI5.
const flip = (element, name) => element.setAttribute(name, element.getAttribute(name) !== "true");

customElements.define("shop-switch", class extends HTMLElement {
  connectedCallback() {
    const root = this.attachShadow({ mode: "open" });
    root.innerHTML = '<span role="switch" tabindex="0" aria-checked="false"><slot></slot></span>';
    root.firstChild.onclick = () => flip(root.firstChild, "aria-checked");
  }
});

const [pay, ways, extras, order] = ["pay", "ways", "extras", "order"].map((id) => document.getElementById(id));
pay.onclick = () => {
  flip(pay, "aria-expanded");
  ways.hidden = !ways.hidden;
};
ways.onclick = ({ target }) => {
  pay.textContent = target.textContent;
  pay.onclick();
};
extras.onclick = ({ target }) => flip(target, "aria-selected");
order.onclick = () => document.querySelector("dialog").showModal();
