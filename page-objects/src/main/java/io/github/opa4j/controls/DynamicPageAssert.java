package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;

/** Assertions on a {@link DynamicPage}. */
public final class DynamicPageAssert extends AbstractControlAssert<DynamicPageAssert> {
  DynamicPageAssert(Control control) {
    super(control);
  }

  /** It shows its header. */
  public DynamicPageAssert hasExpandedHeader() {
    return satisfies(DynamicPage.wayTo(true).arrival());
  }

  /** It shows only its title. */
  public DynamicPageAssert hasCollapsedHeader() {
    return satisfies(DynamicPage.wayTo(false).arrival());
  }
}
