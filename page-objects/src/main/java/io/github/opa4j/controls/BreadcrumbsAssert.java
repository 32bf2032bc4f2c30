package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.support.text.Normaliser;
import java.util.List;

/** The assertions on {@link Breadcrumbs}. */
public final class BreadcrumbsAssert extends AbstractControlAssert<BreadcrumbsAssert> {
  BreadcrumbsAssert(Control control) {
    super(control);
  }

  /** Its links, and last its current location, have exactly these texts. */
  public BreadcrumbsAssert hasTrail(String... texts) {
    return satisfies(Expectation.of(
            "has the trail " + literal(List.of(texts)),
            Breadcrumbs.TRAIL,
            trail -> trail.asStrings().equals(Normaliser.normalise(texts)))
        .comparing(List.of(texts), trail -> trail));
  }
}
