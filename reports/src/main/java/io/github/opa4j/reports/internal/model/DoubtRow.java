package io.github.opa4j.reports.internal.model;

/**
 * A doubt as it is stored.
 *
 * @param step the session's step that raised it, or "" for a doubt about the whole scenario
 */
public record DoubtRow(String kind, String text, String step, double at) {}
