package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import java.util.List;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.Breadcrumbs}. */
public final class Breadcrumbs extends TypedControl implements AssertProvider<BreadcrumbsAssert> {
  static final Script TRAIL =
      Script.module(Breadcrumbs.class, "internal/container/breadcrumbs.js", "trail");
  private static final Script CRUMB =
      Script.module(Breadcrumbs.class, "internal/container/breadcrumbs.js", "crumb");
  private static final Script IS_FOLDED =
      Script.module(Breadcrumbs.class, "internal/container/breadcrumbs.js", "isFolded");

  /** Takes breadcrumbs. */
  public Breadcrumbs(Control control) {
    super(control, Breadcrumbs.class);
  }

  /** Presses a link, also one that lack of room has folded into a list. */
  public void follow(String link) {
    opa().step("follow " + literal(link) + " in " + this, () -> {
      Script crumb = CRUMB.with(link);
      Control target = control().find(Selectors.located("the link " + literal(link), crumb));
      if (control().read(IS_FOLDED.with(link)).asBoolean()) {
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
