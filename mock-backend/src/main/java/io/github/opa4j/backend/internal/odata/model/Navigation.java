package io.github.opa4j.backend.internal.odata.model;

/**
 * A navigation property.
 *
 * @param cascades whether deleting the source deletes the targets
 * @param partner the name of the navigation that leads back, or an empty string
 * @param constraint the referential constraint that this navigation, or its association, declares
 */
public record Navigation(
    String name,
    StructType target,
    boolean many,
    boolean contained,
    boolean cascades,
    String partner,
    Join constraint) {}
