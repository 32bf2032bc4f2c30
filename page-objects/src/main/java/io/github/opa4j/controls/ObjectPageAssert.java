package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;

/** Assertions on an {@link ObjectPage}. */
public final class ObjectPageAssert extends AbstractControlAssert<ObjectPageAssert> {
  ObjectPageAssert(Control control) {
    super(control);
  }

  /** This section is the one that the anchor bar marks. */
  public ObjectPageAssert hasSelectedSection(String section) {
    return satisfies(ObjectPage.wayTo(section).arrival());
  }
}
