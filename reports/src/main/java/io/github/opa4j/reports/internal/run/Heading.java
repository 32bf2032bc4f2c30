package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.model.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a scenario before it runs. */
public record Heading(
    String id,
    String suite,
    String name,
    List<String> tags,
    @Nullable Source source) {}
