package io.github.opa4j.features.internal.glue;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.support.settings.Keys;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Where the app comes from, as {@code opa.app} and {@code opa.url} say. */
record AppSource(Optional<String> folder, Optional<String> url) {
  static AppSource of(Settings settings) {
    return new AppSource(settings.get("opa.app"), settings.get("opa.url"));
  }

  Optional<MockBackend.Builder> backend(Settings settings) {
    return folder.map(name -> {
      MockBackend.Builder builder =
          MockBackend.builder().app(locate(name)).timeout(Keys.TIMEOUT.in(settings::get));
      url.map(AppSource::uri).ifPresent(builder::devServer);
      settings.get("opa.ui5").map(Path::of).ifPresent(builder::ui5);
      settings.get("opa.backendHost").ifPresent(builder::host);
      return builder;
    });
  }

  String requireUrl() {
    return url.orElseThrow(() -> new SetupException(
        "No app is named. Set opa.app to its folder or opa.url to its address, for instance in"
            + " opa.properties."));
  }

  private static URI uri(String url) {
    try {
      return new URI(url);
    } catch (URISyntaxException e) {
      throw new SetupException("opa.url is not a valid address: " + e.getReason() + ".", e);
    }
  }

  private static Duration timeoutOf(Settings settings) {
    String text = settings.get("opa.timeout").orElseThrow().toLowerCase(Locale.ROOT);
    long unit = text.endsWith("ms") ? 1 : text.endsWith("s") ? 1000 : 60_000;
    return Duration.ofMillis(Math.round(Double.parseDouble(text.replaceAll("[ ms]", "")) * unit));
  }

  /** A folder below the working directory, else one on the class path. */
  private static Path locate(String name) {
    Path path = Path.of(name);
    URL resource = Thread.currentThread().getContextClassLoader().getResource(name);
    return Files.exists(path) || resource == null || !resource.getProtocol().equals("file")
        ? path
        : Path.of(URI.create(resource.toString()));
  }
}
