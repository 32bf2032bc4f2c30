package io.github.opa4j.backend.internal.odata.dialect;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an answer says about an entity beside its properties.
 *
 * @param derived whether its type is another than the client expects
 * @param mediaType null unless it is a media entity
 * @param given what its data file says about its media and its actions
 */
public record EntityControl(
    Supplier<String> url,
    String type,
    boolean derived,
    @Nullable String etag,
    @Nullable String mediaType,
    Map<String, @Nullable Object> given) {}
