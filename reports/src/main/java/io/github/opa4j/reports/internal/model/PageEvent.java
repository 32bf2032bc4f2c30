package io.github.opa4j.reports.internal.model;

/** A toast, message or error from the page's journal. */
public record PageEvent(String kind, String text, String detail, double at) {}
