package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.store.AtomicFile;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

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
    writeOrDelete(
        path.resolve(ReportFolder.LCOV),
        results.scripts().filter(scripts -> !scripts.files().isEmpty()).map(Lcov::of));
    writeOrDelete(
        path.resolve(ReportFolder.SHORTFALL), results.scripts().flatMap(Scripts::shortfall));
    AtomicFile.write(path.resolve(ReportFolder.SUMMARY), out -> out.write(Markdown.of(results)));
    AtomicFile.write(path.resolve(ReportFolder.HTML), out -> new HtmlReport(results, out).write());
  }

  private static void writeOrDelete(Path file, Optional<String> text) throws IOException {
    if (text.isPresent()) {
      AtomicFile.write(file, out -> out.write(text.get()));
    } else {
      Files.deleteIfExists(file);
    }
  }
}
