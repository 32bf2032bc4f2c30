package io.github.opa4j.backend.internal.odata.model;

import org.jspecify.annotations.Nullable;

/**
 * A structural property.
 *
 * @param index its place among the type's properties, inherited ones first
 *
 * @param computed whether the server sets it
 * @param concurrency whether V2 declares it part of the ETag
 * @param aggregation how it adds up as a measure, such as {@code sum}; empty if it is none
 */
public record Property(
    String name,
    int index,
    TypeRef type,
    boolean nullable,
    @Nullable String defaultValue,

    boolean computed,
    boolean concurrency,
    String aggregation) {}
