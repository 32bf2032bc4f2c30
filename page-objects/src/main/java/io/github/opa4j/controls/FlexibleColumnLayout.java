package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import java.util.Locale;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.f.FlexibleColumnLayout}. */
public final class FlexibleColumnLayout extends TypedControl
    implements AssertProvider<FlexibleColumnLayoutAssert> {
  /** Its columns, in the order of reading. */
  public enum Column {
    BEGIN,
    MID,
    END;

    String inUi5() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Script PAGE =
      Script.module(FlexibleColumnLayout.class, "internal/container/columns.js", "pageIn");

  /** Takes the layout. */
  public FlexibleColumnLayout(Control control) {
    super(control, FlexibleColumnLayout.class);
  }

  /** Returns a handle for the page or view that a column shows. */
  public Control page(Column column) {
    String name = column.name().charAt(0) + column.inUi5().substring(1);
    String called = "the page in the " + column.inUi5() + " column of " + this;
    Selector page = Selectors.located(called, PAGE.with(name));
    return opa().find(page.within(control().selector()).describedAs(called));
  }

  @Override
  public FlexibleColumnLayoutAssert assertThat() {
    return new FlexibleColumnLayoutAssert(control());
  }
}
