sap.ui.define(["sap/ui/core/Control"], (Control) => {
  "use strict";

  /** A round tile. A press fans its actions out around it; they are plain DOM, not controls. */
  return Control.extend("opa4j.actiontiles.control.RoundTile", {
    metadata: {
      properties: {
        title: { type: "string", defaultValue: "" },
        actions: { type: "string[]", defaultValue: [] },
        expanded: { type: "boolean", defaultValue: false }
      },
      events: { action: { parameters: { name: { type: "string" } } } }
    },

    getFocusDomRef() {
      return this.getDomRef("face");
    },

    onclick(event) {
      const name = event.target.dataset.action;
      if (name) {
        this.collapse();
        this.fireEvent("action", { name });
      } else if (event.target === this.getFocusDomRef()) {
        this.setExpanded(!this.getExpanded());
      }
    },

    onsapescape() {
      this.collapse();
    },

    onfocusout(event) {
      if (!this.getDomRef().contains(event.relatedTarget)) {
        this.setExpanded(false);
      }
    },

    collapse() {
      this.focus();
      this.setExpanded(false);
    },

    renderer: {
      apiVersion: 2,
      render(rm, tile) {
        rm.openStart("div", tile).class("roundTile").openEnd();
        rm.openStart("button", `${tile.getId()}-face`).class("roundTileFace").attr("type", "button")
          .attr("aria-expanded", tile.getExpanded()).openEnd().text(tile.getTitle()).close("button");
        tile.getActions().forEach((name, index, all) => {
          rm.openStart("button").class("roundTileAction").attr("type", "button").attr("data-action", name)
            .style("--angle", `${360 * index / all.length}deg`).openEnd().text(name).close("button");
        });
        rm.close("div");
      }
    }
  });
});
