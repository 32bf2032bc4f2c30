package io.github.opa4j.controls.mdc;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Assertions on a {@link FilterBar}. */
public final class FilterBarAssert extends AbstractControlAssert<FilterBarAssert> {
  FilterBarAssert(Control control) {
    super(control);
  }

  /** It shows exactly the filters with these labels, in this order. */
  public FilterBarAssert hasFilters(String... labels) {
    List<String> expected = Normaliser.normalise(labels);
    return satisfies(Expectation.of(
            "has the filters " + Words.listed(expected),
            FilterBar.NAMES,
            found -> found.is(expected))
        .showing(found -> Words.listed(found.asStrings())));
  }
}
