package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Way;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.f.DynamicPage} or {@code sap.f.semantic.SemanticPage}. */
public final class DynamicPage extends TypedControl implements AssertProvider<DynamicPageAssert> {
  private static final Script WAY =
      Script.module(DynamicPage.class, "internal/container/dynamic-page.js", "wayToHeader");

  /** Takes the page. */
  public DynamicPage(Control control) {
    super(control, DynamicPage.class);
  }

  /** Shows its header, unless it is shown. */
  public DynamicPage expandHeader() {
    wayTo(true).go(control(), "expand the header of " + this);
    return this;
  }

  /** Hides its header, unless it is hidden. */
  public DynamicPage collapseHeader() {
    wayTo(false).go(control(), "collapse the header of " + this);
    return this;
  }

  static Way wayTo(boolean expanded) {
    return new Way(
        expanded ? "has its header expanded" : "has its header collapsed", WAY.with(expanded));
  }

  @Override
  public DynamicPageAssert assertThat() {
    return new DynamicPageAssert(control());
  }
}
