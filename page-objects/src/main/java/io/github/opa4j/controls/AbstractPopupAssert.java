package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;

/**
 * The assertions that every dialog and popover has.
 *
 * @param <S> the class itself, for chaining
 */
public abstract class AbstractPopupAssert<S extends AbstractPopupAssert<S>>
    extends AbstractControlAssert<S> {
  private static final Script CONTENTS = AbstractPopup.script("contents");

  /** Takes the popup to check. */
  protected AbstractPopupAssert(Control control) {
    super(control);
  }

  /** It is on the screen. */
  public S isOpen() {
    return isVisible();
  }

  /** It is not on the screen, whether it still exists or not. */
  public S isClosed() {
    return isNotVisible();
  }

  /** It is open, with this title in its header or custom header. */
  public S hasTitle(String title) {
    return satisfies(Expectation.of(
            "has the title " + Words.literal(title),
            CONTENTS,
            found -> found.get("titles").asStrings().contains(Normaliser.normalise(title)))
        .comparing(title, found -> found.get("titles"))
        .showing(found -> Words.listed(found.get("titles").asStrings())));
  }

  /** It is open, with exactly these buttons in its footer, in this order. */
  public S hasButtons(String... texts) {
    List<String> expected = Normaliser.normalise(texts);
    return satisfies(Expectation.of(
            "has the buttons " + Words.listed(expected),
            CONTENTS,
            found -> found.get("buttons").is(expected))
        .comparing(expected, found -> found.get("buttons"))
        .showing(found -> Words.listed(found.get("buttons").asStrings())));
  }
}
