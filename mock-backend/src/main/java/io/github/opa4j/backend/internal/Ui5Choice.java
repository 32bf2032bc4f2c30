package io.github.opa4j.backend.internal;

import io.github.opa4j.backend.internal.files.Ui5Source;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.ServerAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a builder was told about UI5. The settings fill in the rest. */
final class Ui5Choice {
  /** A path or an address. */
  @Nullable
  String place;

  @Nullable
  Path cache;

  @Nullable
  Boolean refresh;

  /** Returns null for the UI5 on the class path. */
  @Nullable
  Ui5Source source(Function<String, Optional<String>> settings) {
    String chosen = place != null ? place : Keys.UI5.givenIn(settings).orElse(null);
    if (chosen == null) {
      return null;
    }
    Optional<ServerAddress> address = ServerAddress.parse(chosen);
    if (address.isEmpty()) {
      return new Ui5Source.Local(Path.of(chosen).toAbsolutePath().normalize());
    }
    Path folder = cache != null
        ? cache
        : Keys.UI5_CACHE.givenIn(settings).map(Path::of).orElseGet(Ui5Choice::usualCache);
    return new Ui5Source.Remote(
        address.get(),
        folder.toAbsolutePath().normalize(),
        refresh != null ? refresh : Keys.UI5_REFRESH.in(settings));
  }

  private static Path usualCache() {
    String caches = System.getenv("XDG_CACHE_HOME");
    return caches == null || caches.isBlank()
        ? Path.of(System.getProperty("user.home"), ".cache", "opa4j", "ui5")
        : Path.of(caches, "opa4j", "ui5");
  }
}
