package io.github.opa4j.backend.internal.manifest;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A service that was named in code. With no data, that beside the metadata is taken. */
public record ExtraService(
    String uri, Path metadata, @Nullable Path data) {}
