package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.css;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;

/** How a team adds a typed control. */
public final class Stars extends TypedControl {
  public Stars(Control control) {
    super(control, "gallery.Stars");
  }

  public void rate(int stars) {
    opa().step("rate " + this + " with " + stars, () -> {
      control().findAll(css(".star")).nth(stars - 1).press();
      control()
          .waitUntil(Expectation.of(
              "has " + stars + " stars",
              Script.of("stars => stars.getCount()"),
              value -> value.is(stars)));
    });
  }
}
