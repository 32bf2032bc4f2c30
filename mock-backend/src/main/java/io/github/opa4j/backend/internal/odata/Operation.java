package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.ODataOperation.Kind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One decoded request: a plain one, or one part of a {@code $batch}. Values have the Java types
 * that {@link io.github.opa4j.backend.ODataCall} lists.
 *
 * @param name the entity set that is finally addressed ({@code Items} for {@code Orders(1)/Items}),
 *     or the unqualified name of the action or function; empty for metadata and the service root
 * @param key the key that the URL gives for the addressed (or bound) entity, else empty
 * @param method the effective method, after {@code X-HTTP-Method}
 * @param url relative to the service root, percent-decoded, with its query
 * @param query the decoded query options, such as {@code $filter}
 * @param headers looked up without regard to case
 * @param payload the properties sent, or the parameters of a call; empty if there are none
 * @param batched whether it came inside a {@code $batch}
 */
public record Operation(
    Kind kind,
    String name,
    Map<String, @Nullable Object> key,
    String method,
    String url,
    Map<String, String> query,
    Map<String, String> headers,
    Map<String, @Nullable Object> payload,
    boolean batched) {}
