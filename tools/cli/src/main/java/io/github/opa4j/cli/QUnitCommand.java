package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.QUnitRun;
import io.github.opa4j.support.settings.QUnitKeys;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "qunit",
    description = "Runs an app's own QUnit and OPA5 suites.",
    customSynopsis = "opa qunit (--app DIR | --url URL) [OPTION...] [PAGE...]",
    footer = {"", "Exits with 0 if all passed, 1 if one failed, 2 after a bad call or set-up."},
    sortOptions = false)
final class QUnitCommand extends Subcommand {
  @Parameters(
      paramLabel = "PAGE",
      description =
          "A suite or a page of tests, or a part of a page's name. Default: the app's testsuite.qunit.html.")
  List<String> pages = new ArrayList<>();

  @Mixin
  AppOptions app = new AppOptions();

  @Option(
      names = "--module",
      paramLabel = "TEXT",
      description = "Only modules whose name has this.")
  @Nullable
  String module;

  @Option(names = "--name", paramLabel = "TEXT", description = "Only tests whose name has this.")
  @Nullable
  String name;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "How many browsers run at a time. Default: one more than there are cores.")
  @Nullable
  Integer workers;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "How long a page may show no progress. Default: 30s.")
  @Nullable
  String timeout;

  @Mixin
  RunOptions run = new RunOptions();

  @Mixin
  SettingOptions settings = new SettingOptions();

  @Override
  public Integer call() {
    app.addTo(settings);
    run.addTo(settings);
    settings.override(QUnitKeys.PAGES, pages.isEmpty() ? null : String.join(",", pages));
    settings.override(QUnitKeys.MODULE, module);
    settings.override(QUnitKeys.NAME, name);
    settings.override(QUnitKeys.WORKERS, workers);
    settings.override(QUnitKeys.TIMEOUT, timeout);
    Settings inForce = settings.inForce();
    AppOptions.required(inForce);
    return QUnitRun.run(inForce, out()) ? Exit.PASSED : Exit.FAILED;
  }
}
