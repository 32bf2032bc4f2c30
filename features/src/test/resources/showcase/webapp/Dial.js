// A team's own control, which has no role and extends nothing that opa4j knows.
sap.ui.define(["sap/ui/core/Control"], (Control) => Control.extend("showcase.Dial", {
  metadata: { properties: { mark: { type: "string", defaultValue: "Low" } } },
  renderer: {
    apiVersion: 2,
    render(out, dial) {
      out.openStart("div", dial).openEnd();
      for (const mark of ["Low", "High"]) {
        out.openStart("span", `${dial.getId()}-${mark}`).openEnd().text(mark).close("span");
      }
      out.close("div");
    }
  },
  onclick(event) {
    this.setMark(event.target.textContent);
  }
}));
