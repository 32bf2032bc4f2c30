package io.github.opa4j.reports.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One JUnit test or Cucumber scenario.
 *
 * @param id the same in every run
 * @param suite the feature's or the class's name
 * @param start milliseconds since 1970
 */
public record Scenario(
    String id,
    String suite,
    String name,
    List<String> tags,
    @Nullable Source source,
    Status status,
    long start,
    double millis,
    @Nullable Failure failure,
    List<Step> steps,
    List<PageEvent> journal,
    List<Operation> traffic,
    List<Attachment> attachments) {

  public String title() {
    return suite.isEmpty() ? name : suite + ": " + name;
  }

  public Scenario asRetried() {
    return new Scenario(
        id,
        suite,
        name,
        tags,
        source,
        Status.RETRIED,
        start,
        millis,
        failure,
        steps,
        journal,
        traffic,
        attachments);
  }
}
