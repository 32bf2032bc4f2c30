package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import java.util.Arrays;
import java.util.List;

/** Assertions on a {@link FlexibleColumnLayout}. */
public final class FlexibleColumnLayoutAssert
    extends AbstractControlAssert<FlexibleColumnLayoutAssert> {
  private static final Script COLUMNS = Script.module(
      FlexibleColumnLayoutAssert.class, "internal/container/columns.js", "shownColumns");

  FlexibleColumnLayoutAssert(Control control) {
    super(control);
  }

  /** Exactly these columns have room on the screen, which depends on its layout and its width. */
  public FlexibleColumnLayoutAssert hasVisibleColumns(FlexibleColumnLayout.Column... columns) {
    List<String> expected =
        Arrays.stream(columns).sorted().map(FlexibleColumnLayout.Column::inUi5).toList();
    return satisfies(Expectation.of(
            "shows the columns " + String.join(", ", expected),
            COLUMNS,
            shown -> shown.is(expected))
        .showing(shown -> String.join(", ", shown.asStrings())));
  }
}
