package io.github.opa4j.reports.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * An OData operation. Headers and the response are kept for failures and film strips only.
 *
 * @param batch a number that the parts of one {@code $batch} share
 * @param httpStatus null if there was no answer
 */
public record Operation(
    String service,
    String method,
    String url,
    @Nullable Long batch,
    @Nullable Integer httpStatus,
    double at,
    double millis,
    @Nullable String headers,
    @Nullable String payload,
    @Nullable String response) {}
