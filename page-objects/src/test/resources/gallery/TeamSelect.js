// A team's subclass, which has no adapter of its own.
sap.ui.define(["sap/m/Select", "sap/m/SelectRenderer"], (Select, renderer) =>
  Select.extend("gallery.TeamSelect", { renderer }),
);
