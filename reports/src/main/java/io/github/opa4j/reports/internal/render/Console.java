package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.support.mask.Mask;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows each scenario as it ends, and at last the totals. A run calls it one event at a time. */
public interface Console {
  Console SILENT = new Console() {
    @Override
    public void ended(Scenario scenario, List<Mishap> mishaps, Mask mask) {}

    @Override
    public void runEnded(@Nullable Path report) {}
  };

  /** A Gherkin step or hook that failed, or null for anything around those, with what it threw. */
  record Mishap(@Nullable Step step, Throwable error) {}

  /** The scenario is masked already, but the errors are not. */
  void ended(Scenario scenario, List<Mishap> mishaps, Mask mask);

  /** Shows what concerns the run as a whole. */
  default void remark(String sentence) {}

  /** Takes null if the report could not be written. */
  void runEnded(@Nullable Path report);
}
