package io.github.opa4j.examples.walkthrough.pages;

import static io.github.opa4j.Selectors.type;

import io.github.opa4j.Control;
import io.github.opa4j.controls.NumberField;
import io.github.opa4j.controls.TypedControl;

/** The app's own control. The POM names this class, so the generated page returns it. */
public final class ProductRating extends TypedControl {

  public ProductRating(Control control) {
    super(control, "opa4j.walkthrough.control.ProductRating");
  }

  public void rate(int stars) {
    control().find(type("sap.m.RatingIndicator")).asType(NumberField::new).enter(stars);
    control().find(type("sap.m.Button")).press();
  }
}
