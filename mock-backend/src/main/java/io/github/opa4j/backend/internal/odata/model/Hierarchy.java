package io.github.opa4j.backend.internal.odata.model;

import java.util.Map;

/**
 * A recursive hierarchy over one entity set.
 *
 * @param parent the navigation from a node to its parent
 * @param derived the properties that the server fills, by their role, such as {@code DrillState}
 */
public record Hierarchy(String nodeProperty, String parent, Map<String, String> derived) {}
