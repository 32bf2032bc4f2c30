package io.github.opa4j.reports.internal.model;

import org.jspecify.annotations.Nullable;

/** What a test has logged or attached: text, or a file among the results. */
public record Attachment(
    String name,
    String mediaType,
    double at,
    @Nullable String text,
    @Nullable String dataFile) {}
