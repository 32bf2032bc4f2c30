package io.github.opa4j.backend.internal.odata.store;

/** The content of a media entity or stream property. */
@SuppressWarnings("ArrayRecordComponent")
public record Media(String contentType, byte[] bytes) {}
