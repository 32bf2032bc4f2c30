package io.github.opa4j.internal.browser;

import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.ServerAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that are fixed once a browser runs. Sessions with equal specs can share it. */
public record BrowserSpec(
    BrowserKind kind,
    @Nullable Path binary,
    @Nullable Path driver,
    List<String> arguments,
    boolean headless,
    @Nullable ServerAddress grid,
    Duration nodeTimeout,
    OwnCapabilities capabilities) {

  /** Else V8 counts no blocks in code from its disk cache. */
  private static final List<String> FOR_COVERAGE = List.of("--v8-cache-options=none");

  /** With no capabilities of a team's own. */
  BrowserSpec(
      BrowserKind kind,
      @Nullable Path binary,
      @Nullable Path driver,
      List<String> arguments,
      boolean headless,
      @Nullable ServerAddress grid) {
    this(kind, binary, driver, arguments, headless, grid, Duration.ZERO, OwnCapabilities.NONE);
  }

  /** Takes {@code settings::get}. */
  public static BrowserSpec of(Function<String, Optional<String>> settings) {
    BrowserKind kind = BrowserKind.valueOf(Keys.BROWSER.in(settings).toUpperCase(Locale.ROOT));
    return new BrowserSpec(
        kind,
        Keys.BROWSER_BINARY.givenIn(settings).map(Path::of).orElse(null),
        Keys.DRIVER_BINARY.givenIn(settings).map(Path::of).orElse(null),
        argumentsIn(settings),
        Keys.HEADLESS.in(settings),
        Keys.GRID.givenIn(settings).orElse(null),
        Keys.GRID_NODE_TIMEOUT.in(settings),
        Keys.CAPABILITIES
            .givenIn(settings)
            .map(text -> OwnCapabilities.of(text, kind, System::getenv))
            .orElse(OwnCapabilities.NONE));
  }

  private static List<String> argumentsIn(Function<String, Optional<String>> settings) {
    // An argument may hold spaces, so a new one starts only at a dash.
    Stream<String> given = Keys.BROWSER_ARGS.givenIn(settings).stream()
        .flatMap(Pattern.compile("\\s+(?=-)")::splitAsStream);
    boolean counting =
        Keys.COVERAGE.in(settings) && !Keys.BROWSER.in(settings).equalsIgnoreCase("firefox");
    return Stream.concat(counting ? FOR_COVERAGE.stream() : Stream.empty(), given)
        .toList();
  }
}
