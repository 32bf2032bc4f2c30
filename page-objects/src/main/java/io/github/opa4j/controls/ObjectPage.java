package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.uxap.ObjectPageLayout}. A section is named by its title or stable ID. */
public final class ObjectPage extends TypedControl implements AssertProvider<ObjectPageAssert> {
  private static final Script WAY =
      Script.module(ObjectPage.class, "internal/container/object-page.js", "wayToSection");

  /** Takes the layout. */
  public ObjectPage(Control control) {
    super(control, ObjectPage.class);
  }

  /** Goes to a section through the anchor bar, which also loads its content if that is lazy. */
  public ObjectPage select(String section) {
    wayTo(section).go(control(), "select the section " + Words.literal(section) + " of " + this);
    return this;
  }

  static Way wayTo(String section) {
    return new Way("has the section " + Words.literal(section) + " selected", WAY.with(section));
  }

  @Override
  public ObjectPageAssert assertThat() {
    return new ObjectPageAssert(control());
  }
}
