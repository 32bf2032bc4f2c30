package io.github.opa4j.generator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One generated class.
 *
 * @param source the view or fragment, relative to the web root and with forward slashes
 * @param viewName the name by which the view is found; null for a fragment
 */
public record Page(
    ClassName name, String source, @Nullable String viewName, List<Accessor> accessors) {}
