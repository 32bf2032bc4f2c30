package io.github.opa4j.reports.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page at one moment.
 *
 * @param imageFile the PNG, among the results
 * @param controlsFile the JSON list of controls, among the results
 * @param width of the window, in the CSS pixels that boxes are given in; 0 if unknown
 * @param moving true if the page changed between the picture and the controls, else null
 */
public record Snapshot(
    @Nullable String imageFile,
    @Nullable String controlsFile,
    @Nullable String url,
    double width,
    List<Box> targets,
    List<Box> nearMisses,
    @Nullable Boolean moving) {}
