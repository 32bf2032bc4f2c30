package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.model.Source;
import org.jspecify.annotations.Nullable;

/**
 * A Gherkin step or hook. The session's steps that run during it become its children.
 *
 * @param hook whether to leave it out when nothing has happened in it
 */
public record OpenStep(
    String keyword,
    String text,
    @Nullable String argument,
    @Nullable Source source,
    boolean hook) {}
