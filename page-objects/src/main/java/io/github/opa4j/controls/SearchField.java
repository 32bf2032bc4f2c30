package io.github.opa4j.controls;

import io.github.opa4j.Control;

/** A {@code sap.m.SearchField}. */
public final class SearchField extends Input {
  /** Takes a search field. */
  public SearchField(Control control) {
    super(ofType(control, "sap.m.SearchField"));
  }

  /** Replaces the query and starts the search with Enter. The empty query searches for everything. */
  public void search(String query) {
    enter(query);
  }
}
