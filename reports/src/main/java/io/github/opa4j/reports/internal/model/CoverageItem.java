package io.github.opa4j.reports.internal.model;

/**
 * A part of an app that a run may touch.
 *
 * @param kind {@code view}, {@code route}, {@code control} or {@code entitySet}
 * @param owner the component, view or service that it belongs to
 */
public record CoverageItem(String kind, String owner, String name, boolean touched) {
  /** The kind of a touched ID that counts for the control whose ID is the same or its start. */
  public static final String PART = "part";
}
