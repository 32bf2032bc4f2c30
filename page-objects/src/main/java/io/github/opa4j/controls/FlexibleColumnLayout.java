package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.support.text.Words;
import java.util.Arrays;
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

    /** Reads {@code begin}, {@code mid} or {@code end}, in any case. */
    public static Column named(String name) {
      return Arrays.stream(values())
          .filter(each -> each.name().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException(
              "A layout's columns are begin, mid and end, not " + Words.literal(name)));
    }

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
