sap.ui.define([
  "sap/m/Button",
  "sap/m/Label",
  "sap/m/RatingIndicator",
  "sap/ui/core/Control"
], (Button, Label, RatingIndicator, Control) => {
  "use strict";

  /** Stars, a label and a button. The button works once some stars are chosen, and only once. */
  return Control.extend("opa4j.walkthrough.control.ProductRating", {
    metadata: {
      properties: { value: { type: "int", defaultValue: 0 } },
      aggregations: {
        _stars: { type: "sap.m.RatingIndicator", multiple: false, visibility: "hidden" },
        _label: { type: "sap.m.Label", multiple: false, visibility: "hidden" },
        _button: { type: "sap.m.Button", multiple: false, visibility: "hidden" }
      },
      events: { change: { parameters: { value: { type: "int" } } } }
    },

    init() {
      this.stars = new RatingIndicator(`${this.getId()}-stars`, {
        visualMode: "Full",
        ariaLabelledBy: `${this.getId()}-label`,
        change: (event) => this.setValue(event.getParameter("value"))
      });
      this.label = new Label(`${this.getId()}-label`, { text: "{i18n>ratingPrompt}" });
      this.button = new Button(`${this.getId()}-button`, {
        text: "{i18n>rate}",
        enabled: false,
        press: () => this.submit()
      });
      this.setAggregation("_stars", this.stars);
      this.setAggregation("_label", this.label.addStyleClass("sapUiSmallMarginBeginEnd"));
      this.setAggregation("_button", this.button);
    },

    setValue(value) {
      this.stars.setValue(value);
      this.button.setEnabled(value > 0);
      return this.setProperty("value", value, true);
    },

    reset() {
      this.setValue(0);
      this.stars.setEnabled(true);
      this.label.bindProperty("text", "i18n>ratingPrompt");
    },

    submit() {
      this.stars.setEnabled(false);
      this.button.setEnabled(false);
      this.label.bindProperty("text", "i18n>ratingThanks");
      this.fireEvent("change", { value: this.getValue() });
    },

    renderer: {
      apiVersion: 2,
      render(rm, rating) {
        rm.openStart("div", rating).style("display", "flex").style("align-items", "center").openEnd();
        rm.renderControl(rating.stars);
        rm.renderControl(rating.label);
        rm.renderControl(rating.button);
        rm.close("div");
      }
    }
  });
});
