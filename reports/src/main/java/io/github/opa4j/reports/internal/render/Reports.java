package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.store.AtomicFile;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes all the files of a report. */
public final class Reports {
  private Reports() {}

  public static void write(Results results, ReportFolder folder) throws IOException {
    Path path = Files.createDirectories(folder.path());
    AtomicFile.write(path.resolve(ReportFolder.JUNIT), out -> JunitXml.write(results, out));
    if (results.hasMessages()) {
      AtomicFile.write(
          path.resolve(ReportFolder.MESSAGES), out -> CucumberMessages.write(results, out));
    } else {
      Files.deleteIfExists(path.resolve(ReportFolder.MESSAGES));
    }
    AtomicFile.write(path.resolve(ReportFolder.SUMMARY), out -> out.write(Markdown.of(results)));
    AtomicFile.write(path.resolve(ReportFolder.HTML), out -> new HtmlReport(results, out).write());
  }
}
