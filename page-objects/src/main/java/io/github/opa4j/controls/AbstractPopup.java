package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.Departure;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.support.text.Words;
import org.openqa.selenium.Keys;

/** What dialogs and popovers have in common. Buttons are named as by {@link Selectors#name}. */
public abstract class AbstractPopup extends TypedControl {
  private static final Script FRAME = script("frameOf");
  private static final Script TOPMOST = script("topmost");
  private static final Script OWNER = script("ownerOf");
  private static final Script OWN_BUTTON = script("ownButton");

  AbstractPopup(Control control, String... types) {
    super(control, types);
  }

  /** Keeps to the types that the catalogue has for a class. */
  protected AbstractPopup(Control control, Class<? extends AbstractPopup> type) {
    super(control, type);
  }

  static Script script(String name) {
    return Script.module(AbstractPopup.class, "internal/popup/popup.js", name);
  }

  static Control topmost(Opa opa, String called, String css) {
    return opa.find(Selectors.located(called, TOPMOST.with(css)));
  }

  /** Finds a control that renders nothing but a popup of its own making. */
  static Control topmostOwner(Opa opa, String called, String css, Class<?> type) {
    Selector popup = topmost(opa, called.replaceFirst("^the", "an open"), css).selector();
    return opa.find(Selectors.located(called, OWNER.with(Catalogue.typesOf(type)))
        .within(popup)
        .describedAs(called));
  }

  /** Returns a handle for a control inside it. */
  public final Control find(Selector part) {
    return opa().find(part.within(frame().selector()));
  }

  /** Presses one of its buttons. It may stay open, as it does when the input is not valid. */
  public final void press(String button) {
    button(Selectors.name(button), "the button " + Words.literal(button)).press();
  }

  /** Presses one of its buttons, and waits until it has closed. */
  public final void closeWith(String button) {
    close("close " + this + " with " + Words.literal(button), () -> press(button));
  }

  /** Presses Escape, and waits until it has closed. */
  public final void dismiss() {
    close("dismiss " + this, () -> frame().pressKeys(Keys.ESCAPE));
  }

  final void close(String description, Runnable input) {
    opa().step(description, () -> {
      Departure departure = new Departure(frame());
      input.run();
      departure.awaitClosed();
    });
  }

  final Control button(Selector which, String called) {
    return opa()
        .find(Selectors.type("sap.m.Button", "sap.m.MenuButton", "role:button")
            .and(which)
            .within(frame().selector())
            .describedAs(called + " of " + this));
  }

  final Control ownButton(String suffix, String called) {
    return part(OWN_BUTTON.with(suffix), called + " of " + this);
  }

  private Control frame() {
    return part(FRAME, toString());
  }

  final Control part(Script locator, String called) {
    return opa()
        .find(Selectors.located(called, locator).within(control().selector()).describedAs(called));
  }
}
