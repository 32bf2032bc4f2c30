package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.TryRun;
import io.github.opa4j.support.settings.Keys;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "try",
    description = "Opens the app, and runs Gherkin steps as they are typed or piped.",
    customSynopsis = "opa try (--app DIR | --url URL) [--out FILE] [OPTION...]",
    footer = {"", "Exits with 1 if a piped step failed or FILE would, 2 after a bad call or set-up."
    },
    sortOptions = false)
final class TryCommand extends Subcommand {
  @Mixin
  AppOptions app = new AppOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Adds the steps that pass to this feature file, as a new scenario.")
  @Nullable
  Path file;

  @Option(
      names = "--from",
      paramLabel = "FILE:LINE",
      description = "Begins with the steps of this scenario.")
  @Nullable
  String from;

  @Mixin
  TimeoutOption timeout = new TimeoutOption();

  @Mixin
  SessionOptions session = new SessionOptions();

  @Option(names = "--headless", description = "Shows no browser, also in a terminal.")
  boolean headless;

  @Mixin
  SlowOption slow = new SlowOption();

  @Mixin
  GlueOptions glue = new GlueOptions();

  @Mixin
  SettingOptions settings = new SettingOptions();

  @Override
  public Integer call() {
    if (session.headed && headless) {
      throw new BadCall("Give --headed or --headless, not both");
    }
    app.addTo(settings);
    slow.addTo(settings);
    timeout.addTo(settings);
    session.addTo(settings);
    settings.override(Keys.HEADLESS, headless ? true : null);
    Terminals.showWindowToAPerson(settings);
    return glue.withClasses(() -> talk(settings.inForce()));
  }

  private int talk(Settings inForce) {
    AppOptions.required(inForce);
    TryRun run = new TryRun(inForce);
    glue.packages.forEach(run::glue);
    Optional.ofNullable(file).ifPresent(run::out);
    Optional.ofNullable(from).ifPresent(run::from);
    return run.run(Terminals.open(out())) ? Exit.PASSED : Exit.FAILED;
  }
}
