package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;

/** Assertions on a {@link Page}. */
public final class PageAssert extends AbstractControlAssert<PageAssert> {
  private static final Script TITLES =
      Script.module(PageAssert.class, "internal/container/page.js", "titles");

  PageAssert(Control control) {
    super(control);
  }

  /** It is shown, with this title in its header or custom header. */
  public PageAssert hasTitle(String title) {
    return satisfies(Expectation.of(
            "has the title " + Words.literal(title),
            TITLES,
            titles -> titles.asStrings().contains(Normaliser.normalise(title)))
        .showing(titles -> Words.listed(titles.asStrings())));
  }
}
