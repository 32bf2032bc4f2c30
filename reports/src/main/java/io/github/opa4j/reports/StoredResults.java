package io.github.opa4j.reports;

import io.github.opa4j.SetupException;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.render.Reports;
import io.github.opa4j.reports.internal.render.StepSummary;
import io.github.opa4j.reports.internal.render.Totals;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import io.github.opa4j.reports.internal.store.UnreadableResults;
import io.github.opa4j.support.process.Os;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The merged results that one or more runs have left in their report folders. */
public final class StoredResults {
  private final Results results;

  private StoredResults(Results results) {
    this.results = results;
  }

  /**
   * Reads them.
   *
   * @throws SetupException if a folder has none, or none that this version reads
   */
  public static StoredResults in(List<Path> folders) throws IOException {
    try {
      return new StoredResults(
          Results.read(folders.stream().map(ReportFolder::new).toList()));
    } catch (UnreadableResults e) {
      throw new SetupException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Writes all files of a report, and GitHub's step summary. Returns the HTML page. */
  public Path writeReport(Path folder) throws IOException {
    ReportFolder target = new ReportFolder(folder);
    Reports.write(results, target);
    StepSummary.update(results, target, Os.environment());
    return target.path().resolve(ReportFolder.HTML);
  }

  /** Returns what is missing from them, such as the end of a run that was killed. */
  public List<String> warnings() {
    return results.warnings();
  }

  /** Returns a text such as "2 failed, 40 passed". */
  public String totals() {
    return Totals.of(results.scenarios());
  }

  /** Returns how long each scenario took, by its {@code file:line}. */
  public Map<String, Duration> durations() {
    return results.scenarios().stream()
        .filter(scenario -> scenario.source() != null)
        .collect(Collectors.toMap(
            scenario -> String.valueOf(scenario.source()),
            scenario -> Duration.ofMillis(Math.round(scenario.millis())),
            (earlier, later) -> later));
  }

  /** Returns what there is to say of their JavaScript coverage. */
  public List<String> coverage() {
    return results.scripts().map(Scripts::sentences).orElse(List.of());
  }

  /** Says whether they are whole, no scenario has failed, and coverage has reached its minimum. */
  public boolean isGreen() {
    return results.failures().isEmpty()
        && results.warnings().isEmpty()
        && results.scripts().flatMap(Scripts::shortfall).isEmpty();
  }
}
