package io.github.opa4j.internal.picture;

import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a picture shows.
 *
 * @param subject null for the window or frame
 */
public record Motif(Viewpoint viewpoint, @Nullable Query subject, List<Query> masks) {}
