package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.StoredResults;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Writes one report from the results of shards, or of a run that was killed.",
    footer = {
      "",
      "Exits with 0 if all passed, 1 if one failed or a run did not finish, 2 after a bad call."
    })
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The report folder of a run.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Where the report goes. Default: the only DIR, else target/opa-report.")
  @Nullable
  Path reportDir;

  @Override
  public Integer call() throws IOException {
    StoredResults results = StoredResults.in(folders);
    Path page = results.writeReport(
        reportDir != null
            ? reportDir
            : folders.size() == 1
                ? folders.get(0)
                : Path.of(Keys.REPORT_DIR.in(Settings.load()::get)));
    results.warnings().forEach(warning -> err().println("opa: Warning: " + warning));
    results.coverage().forEach(out()::println);
    out().println(results.totals());
    out().println("Report: " + page);
    return results.isGreen() ? Exit.PASSED : Exit.FAILED;
  }
}
