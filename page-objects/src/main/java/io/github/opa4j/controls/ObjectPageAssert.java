package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.container.ItemNames;

/** Assertions on an {@link ObjectPage}. */
public final class ObjectPageAssert extends AbstractControlAssert<ObjectPageAssert> {
  ObjectPageAssert(Control control) {
    super(control);
  }

  /** This section is the one that the anchor bar marks. */
  public ObjectPageAssert hasSelectedSection(String section) {
    return satisfies(ObjectPage.wayTo(section).arrival());
  }

  /** It has exactly these sections, in this order.  */
  public ObjectPageAssert hasSections(String... names) {
    return satisfies(ItemNames.being("sections", "object-page.js", "sectionNames", names));
  }
}
