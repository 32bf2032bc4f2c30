package io.github.opa4j.internal.browser;

import io.github.opa4j.support.settings.Keys;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings that are fixed once a browser runs. Sessions with equal specs can share it. */
public record BrowserSpec(
    BrowserKind kind,
    @Nullable Path binary,
    @Nullable Path driver,
    List<String> arguments,
    boolean headless,
    @Nullable URI grid) {

  /** Takes {@code settings::get}. */
  public static BrowserSpec of(Function<String, Optional<String>> settings) {
    return new BrowserSpec(
        BrowserKind.valueOf(Keys.BROWSER.in(settings).toUpperCase(Locale.ROOT)),
        Keys.BROWSER_BINARY.givenIn(settings).map(Path::of).orElse(null),
        Keys.DRIVER_BINARY.givenIn(settings).map(Path::of).orElse(null),
        // An argument may hold spaces, so a new one starts only at a dash.
        Keys.BROWSER_ARGS
            .givenIn(settings)
            .map(text -> List.of(text.split("\\s+(?=-)")))
            .orElse(List.of()),
        Keys.HEADLESS.in(settings),
        Keys.GRID.givenIn(settings).map(URI::create).orElse(null));
  }
}
