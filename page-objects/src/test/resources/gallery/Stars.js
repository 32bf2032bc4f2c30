// A team's own control, which extends no field.
sap.ui.define(["sap/ui/core/Control"], (Control) =>
  Control.extend("gallery.Stars", {
    metadata: { properties: { count: { type: "int", defaultValue: 0 } } },

    renderer: {
      apiVersion: 2,
      render(out, stars) {
        out.openStart("div", stars).openEnd();
        for (let star = 1; star <= 5; star++) {
          out.openStart("span").class("star").attr("data-count", star).openEnd();
          out.text(star <= stars.getCount() ? "★" : "☆").close("span");
        }
        out.close("div");
      },
    },

    onclick(event) {
      this.setCount(Number(event.target.dataset.count ?? this.getCount()));
    },
  }),
);
