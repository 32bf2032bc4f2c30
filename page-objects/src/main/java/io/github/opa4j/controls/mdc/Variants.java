package io.github.opa4j.controls.mdc;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/** The {@code VariantManagement} of {@code sap.m} or {@code sap.ui.fl}, which Fiori calls views. */
public final class Variants extends TypedControl implements AssertProvider<VariantsAssert> {
  static final Script READING = script("readVariants");
  private static final Script ID = Script.module(Variants.class, "../internal/subject.js", "idOf");
  private static final Script BY_ID =
      Script.module(Variants.class, "../internal/subject.js", "withId");
  private static final Script WAY = script("wayToVariant");
  private static final Script PART = script("partOf");

  /** Takes the variant management. */
  public Variants(Control control) {
    super(control, Variants.class);
  }

  static Script script(String name) {
    return Script.module(Variants.class, "variants.js", name);
  }

  /** Picks a variant from its list, by its title or else its key. Unsaved changes are dropped. */
  public Variants select(String variant) {
    new Way("has " + Words.literal(variant) + " selected", WAY.with(variant))
        .go(pinned(), "select " + Words.literal(variant) + " in " + this);
    return this;
  }

  /** Saves the present settings as a new variant. */
  public Variants saveAs(String title) {
    opa().step("save " + this + " as " + Words.literal(title), () -> {
      Control pinned = pinned();
      Parts.of(pinned, "the arrow", PART.with("trigger")).press();
      Parts.of(pinned, "the button Save As", PART.with("saveas")).press();
      Parts.of(pinned, "the name field", PART.with("name")).clear().type(title);
      Parts.of(pinned, "the button Save", PART.with("variantsave")).press();
      new VariantsAssert(pinned).hasSelected(title);
    });
    return this;
  }

  /** Returns the title of the current variant. */
  public String current() {
    return control().read(READING).get("current").asString();
  }

  /** It goes by the title of its current variant, which an action changes. */
  private Control pinned() {
    return opa().find(Selectors.located(toString(), BY_ID.with(control().read(ID))));
  }

  @Override
  public VariantsAssert assertThat() {
    return new VariantsAssert(control());
  }
}
