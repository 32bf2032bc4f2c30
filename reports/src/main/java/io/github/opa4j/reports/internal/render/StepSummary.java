package io.github.opa4j.reports.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.store.Hashes;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** Puts the summary on the page of a GitHub Actions run. */
public final class StepSummary {
  private StepSummary() {}

  /** Appends the summary, in place of the one that an earlier fork has written for this folder. */
  public static void update(Results results, ReportFolder folder, Map<String, String> environment)
      throws IOException {
    String name = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
    if (name.isBlank()) {
      return;
    }
    Path file = Path.of(name);
    String id = Hashes.hex(folder.path().toString().getBytes(UTF_8), 12);
    String opening = "\n<!-- opa4j " + id + " -->\n";
    String closing = "\n<!-- /opa4j " + id + " -->\n";
    String section = opening + Markdown.of(results) + closing;
    String old = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    int start = old.indexOf(opening);
    int end = old.indexOf(closing);
    if (start >= 0 && end > start) {
      Files.write(
          file,
          (old.substring(0, start) + section + old.substring(end + closing.length()))
              .getBytes(UTF_8));
    } else {
      Files.write(
          file, section.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }
}
