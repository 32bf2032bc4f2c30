package io.github.opa4j.reports.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Gherkin step, or an action or check.
 *
 * @param argument a Gherkin step's data table or doc string
 * @param at milliseconds since the scenario's start
 * @param waited milliseconds by cause, the children's included
 * @param error the message of its failure, unless a child has that
 */
public record Step(
    @Nullable String keyword,
    String text,
    @Nullable String argument,
    @Nullable Source source,
    Status status,
    double at,
    double millis,
    Map<String, Double> waited,
    @Nullable String error,
    @Nullable Snapshot snapshot,
    List<Step> children) {

  public String title() {
    return keyword == null ? text : keyword + " " + text;
  }
}
