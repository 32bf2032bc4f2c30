// Boots UI5 only after a pause that is too long to be waited for.
setTimeout(() => {
  window["sap-ui-config"] = { libs: "sap.m", async: true, preload: "async", resourceroots: { cases: "./cases" } };
  const add = (settings) => document.head.append(Object.assign(document.createElement("script"), settings));
  add({ id: "sap-ui-bootstrap", src: "resources/sap-ui-core.js", onload: () => add({ src: "start.js" }) });
}, 1200);
