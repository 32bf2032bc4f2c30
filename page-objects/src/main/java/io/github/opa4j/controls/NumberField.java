package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.internal.field.Wording;
import java.math.BigDecimal;

/** A StepInput, Slider, RangeSlider or RatingIndicator. */
public final class NumberField extends Field {
  /** Takes a control of one of these types. */
  public NumberField(Control control) {
    super(ofType(control, NumberField.class));
  }

  /** Enters a number in the page's locale, and checks that the field holds it. */
  public void enter(Number value) {
    Fields.enterExactly(control(), Wording.plain(value));
  }

  /** Moves both handles of a RangeSlider. */
  public void enterRange(Number from, Number to) {
    Fields.enterExactly(control(), Wording.range(Wording.plain(from), Wording.plain(to)));
  }

  /** Returns its number, which for a RangeSlider is the lower one. */
  public BigDecimal number() {
    return new BigDecimal(state().plainParts().stream()
        .findFirst()
        .orElseThrow(() -> opa().failure(this + " holds no number")));
  }
}
