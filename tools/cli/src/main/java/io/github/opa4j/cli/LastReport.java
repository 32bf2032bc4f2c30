package io.github.opa4j.cli;

import io.github.opa4j.reports.RunReport;
import io.github.opa4j.support.settings.BadSetting;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.SettingValues;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Keeps an earlier run's report from passing for that of a run that could not start. */
final class LastReport {
  private static final Pattern FOLDER_OPTION =
      Pattern.compile("(?:^|\0)(?:--report-dir[=\0]|-D\0?opa\\.reportDir=)([^\0]+)");

  private LastReport() {}

  /** The call may be one that could not be parsed, so this goes by its words. */
  static void markBroken(CommandLine command, List<String> arguments, String reason) {
    if (command.getMixins().values().stream().anyMatch(JourneyOptions.class::isInstance)) {
      String folder = FOLDER_OPTION
          .matcher(String.join("\0", arguments))
          .results()
          .map(option -> option.group(1))
          .reduce((earlier, later) -> later)
          .orElseGet(LastReport::configuredFolder);
      try {
        RunReport.markBroken(Path.of(folder), reason);
      } catch (InvalidPathException noFolder) {
        // Then it holds no report.
      }
    }
  }

  private static String configuredFolder() {
    try {
      return Keys.REPORT_DIR.in(SettingValues.loadOnly(Keys.REPORT_DIR)::get);
    } catch (BadSetting unreadable) {
      return Keys.REPORT_DIR.fallback();
    }
  }
}
