package io.github.opa4j.reports.internal.page;

import io.github.opa4j.reports.internal.model.Box;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A control in a page's tree.
 *
 * @param depth how many of the listed controls are around it
 * @param hidden true or null
 * @param inner true if another control has made it as a part of itself, else null
 * @param covered true if something else lies over its middle, else null
 * @param stable true if its selector rests on a stable ID, else null
 * @param properties those that are set or bound, as text
 * @param bindings the paths of its bound properties and aggregations
 * @param java its selector in Java; null if it is hidden
 * @param gherkin how a step names it; null if no name singles it out
 */
public record PageControl(
    int depth,
    String type,
    String id,
    @Nullable String text,
    @Nullable String view,
    @Nullable Boolean hidden,
    @Nullable Boolean inner,
    @Nullable Boolean covered,
    @Nullable Boolean stable,
    @Nullable Box box,
    Map<String, String> properties,
    Map<String, String> bindings,
    @Nullable String context,
    @Nullable String java,
    @Nullable String gherkin) {}
