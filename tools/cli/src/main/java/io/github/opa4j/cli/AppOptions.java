package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.runner.App;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --app} or {@code --url}, for the commands that open an app. */
final class AppOptions {
  @Option(
      names = "--app",
      paramLabel = "DIR",
      description = "An app's webapp folder or its project, served with a mock backend.")
  @Nullable
  Path folder;

  @Mixin
  DevServerOption devServer = new DevServerOption();

  @Option(names = "--url", paramLabel = "URL", description = "An app that is already running.")
  @Nullable
  String url;

  /** Turns them into settings. */
  void addTo(SettingOptions settings) {
    if (folder != null && url != null) {
      throw new BadCall("Give --app or --url, not both");
    }
    if (folder == null && devServer.url().isPresent()) {
      throw new BadCall("--dev-server needs --app, which has the mock data");
    }
    if (folder != null) {
      settings.useApp(folder, devServer.url());
    } else if (url != null) {
      settings.useUrl(url);
    }
  }

  /** Returns the app that the options or other settings name. */
  static App required(Settings inForce) {
    App app = new App(inForce);
    if (!app.isNamed()) {
      throw new BadCall("Name the app: --app DIR or --url URL");
    }
    return app;
  }
}
