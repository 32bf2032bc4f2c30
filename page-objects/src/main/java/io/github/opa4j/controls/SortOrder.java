package io.github.opa4j.controls;

/** The direction in which a column is sorted. */
public enum SortOrder {
  /** The least value first. */
  ASCENDING,
  /** The greatest value first. */
  DESCENDING;

  String inUi5() {
    return this == ASCENDING ? "Ascending" : "Descending";
  }
}
