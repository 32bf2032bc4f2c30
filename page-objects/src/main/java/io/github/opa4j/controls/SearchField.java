package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Selector;
import io.github.opa4j.controls.spi.Catalogue;

/** A {@code sap.m.SearchField}. */
public final class SearchField extends Input {
  /** Takes a search field. */
  public SearchField(Control control) {
    super(ofType(control, SearchField.class));
  }

  /** Returns a handle for the one search field within reach. */
  public static SearchField onPage(Opa opa) {
    return new SearchField(opa.find(anySearchField()));
  }

  /** Returns a handle for the search field that a control is, or the one that it holds. */
  public static SearchField at(Control place) {
    Selector inside = anySearchField().within(place.selector());
    Selector itself = place.selector().and(anySearchField());
    return new SearchField(
        place.opa().find(inside.or(itself).describedAs("the search field in " + place)));
  }

  private static Selector anySearchField() {
    return Catalogue.selectorOf(SearchField.class).describedAs("the search field");
  }

  /** Replaces the query and starts the search with Enter. The empty query searches for everything. */
  public void search(String query) {
    enter(query);
  }
}
