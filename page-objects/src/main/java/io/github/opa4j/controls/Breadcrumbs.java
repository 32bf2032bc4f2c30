package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import java.util.List;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.Breadcrumbs}. */
public final class Breadcrumbs extends TypedControl implements AssertProvider<BreadcrumbsAssert> {
  static final Script TRAIL = Script.resource(Breadcrumbs.class, "internal/trail.js");
  private static final Script CRUMB = Script.resource(Breadcrumbs.class, "internal/crumb.js");
  private static final Script IS_FOLDED =
      Script.of("(crumbs, ui5, crumb) => ui5.is(crumb(crumbs), 'sap.m.Select')");

  /** Takes breadcrumbs. */
  public Breadcrumbs(Control control) {
    super(control, "sap.m.Breadcrumbs");
  }

  /** Presses a link, also one that lack of room has folded into a list. */
  public void follow(String link) {
    opa().step("follow " + literal(link) + " in " + this, () -> {
      Script crumb = CRUMB.with(link);
      Control target = control().find(Selectors.located("the link " + literal(link), crumb));
      if (control().read(IS_FOLDED.with(crumb)).asBoolean()) {
        target.press();
      }
      target.press();
    });
  }

  /** Returns the texts of its links, and last that of the current location. */
  public List<String> trail() {
    return control().read(TRAIL).asStrings();
  }

  @Override
  public BreadcrumbsAssert assertThat() {
    return new BreadcrumbsAssert(control());
  }
}
