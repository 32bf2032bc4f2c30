package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.Departure;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.Page}, or a semantic page of {@code sap.m}. */
public final class Page extends TypedControl implements AssertProvider<PageAssert> {
  private static final Script BACK_BUTTON =
      Script.module(Page.class, "internal/container/page.js", "backButton");

  /** Takes the page. */
  public Page(Control control) {
    super(control, Page.class);
  }

  /** Presses the back button in its header, and waits until it has gone or the address has changed. */
  public void back() {
    opa().step("go back from " + this, () -> {
      Departure departure = new Departure(control());
      Selector button = Selectors.located("its back button", BACK_BUTTON);
      opa()
          .find(button.within(control().selector()).describedAs("its back button"))
          .press();
      departure.awaitNavigation();
    });
  }

  @Override
  public PageAssert assertThat() {
    return new PageAssert(control());
  }
}
