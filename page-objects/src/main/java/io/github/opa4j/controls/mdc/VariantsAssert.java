package io.github.opa4j.controls.mdc;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Assertions on {@link Variants}. */
public final class VariantsAssert extends AbstractControlAssert<VariantsAssert> {
  VariantsAssert(Control control) {
    super(control);
  }

  /** The current variant has this title. */
  public VariantsAssert hasSelected(String title) {
    return satisfies(Expectation.of(
            "has " + Words.literal(title) + " selected",
            Variants.READING,
            found -> Normaliser.same(found.get("current").asString(), title))
        .showing(found -> found.get("current").toString()));
  }

  /** Its list has exactly these variants, in this order. */
  public VariantsAssert hasVariants(String... titles) {
    List<String> expected = Normaliser.normalise(titles);
    return satisfies(Expectation.of(
            "has the variants " + Words.listed(expected),
            Variants.READING,
            found -> found.get("all").is(expected))
        .showing(found -> Words.listed(found.get("all").asStrings())));
  }

  /** It marks the current variant as having unsaved changes. */
  public VariantsAssert isModified() {
    return satisfies(Expectation.of(
            "is modified", Variants.READING, found -> found.get("modified").asBoolean())
        .showing(found -> "it has no unsaved changes"));
  }
}
