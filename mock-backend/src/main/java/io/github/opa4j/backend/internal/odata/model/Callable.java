package io.github.opa4j.backend.internal.odata.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An action, function or function import.
 *
 * @param method the HTTP method that calls it; empty if V2 metadata does not say
 * @param binding the type that it is bound to; in V2, its {@code sap:action-for}
 * @param parameters without the binding parameter
 * @param entitySet the name of the set that the result belongs to, or an empty string
 */
public record Callable(
    String name,
    String method,
    @Nullable TypeRef binding,
    Map<String, TypeRef> parameters,
    @Nullable TypeRef returns,
    String entitySet) {}
