package io.github.opa4j.controls.mdc;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/**
 * A {@code sap.ui.mdc.FilterBar}. A filter is named by its label, or else its property key.
 *
 * <pre>{@code
 * FilterBar filters = opa.find(id("filters")).asType(FilterBar::new);
 * filters.filterBy("Name", "Milk");
 * }</pre>
 */
public final class FilterBar extends TypedControl implements AssertProvider<FilterBarAssert> {
  static final Script NAMES = script("filterNames");
  private static final Script FILTER = script("filterNamed");
  private static final Script BUTTON =
      Script.module(FilterBar.class, "../internal/popup/popup.js", "ownButton");

  /** Takes the filter bar. */
  public FilterBar(Control control) {
    super(control, FilterBar.class);
  }

  static Script script(String name) {
    return Script.module(FilterBar.class, "filter-bar.js", name);
  }

  /** Returns a handle for a filter that it shows. */
  public Field filter(String name) {
    return new Field(Parts.of(control(), "the filter " + Words.literal(name), FILTER.with(name)));
  }

  /** Replaces a filter's value, and presses Go if it has that button. */
  public FilterBar filterBy(String name, String value) {
    opa().step("filter " + this + " by " + Words.literal(name), () -> {
      filter(name).enter(value);
      if (goButton().isVisible()) {
        go();
      }
    });
    return this;
  }

  /** Presses Go. */
  public FilterBar go() {
    goButton().press();
    return this;
  }

  /** Opens Adapt Filters. */
  public SettingsDialog adaptFilters() {
    return SettingsDialog.openFor(control());
  }

  /** Shows a filter, through Adapt Filters. */
  public FilterBar addFilter(String name) {
    opa()
        .step(
            "add the filter " + Words.literal(name) + " to " + this,
            () -> adaptFilters().select(name).confirm());
    return this;
  }

  /** Hides a filter, through Adapt Filters. */
  public FilterBar removeFilter(String name) {
    opa()
        .step(
            "remove the filter " + Words.literal(name) + " from " + this,
            () -> adaptFilters().deselect(name).confirm());
    return this;
  }

  private Control goButton() {
    return Parts.of(control(), "the Go button", BUTTON.with("btnSearch"));
  }

  @Override
  public FilterBarAssert assertThat() {
    return new FilterBarAssert(control());
  }
}
