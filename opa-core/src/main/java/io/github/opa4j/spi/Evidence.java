package io.github.opa4j.spi;

import java.util.Map;

/**
 * What a check has found, as data for the report's section that knows its kind.
 *
 * @param kind such as {@code picture} or {@code accessibility}
 * @param members text, numbers, flags, a file's bytes, and lists and maps of them
 */
public record Evidence(String kind, Map<String, Object> members) {}
