package io.github.opa4j.reports.internal.model;

/** A rectangle in CSS pixels of the window. */
public record Box(double left, double top, double width, double height) {}
