package io.github.opa4j.internal.browser;

import io.github.opa4j.support.settings.Keys;
import java.net.URI;
import java.nio.file.Path;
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
    @Nullable URI grid) {

  /** Else V8 forgets its counts at each reload, and counts no blocks in code from its disk cache. */
  private static final List<String> FOR_COVERAGE =
      List.of("--disable-features=RenderDocument", "--v8-cache-options=none");

  /** Takes {@code settings::get}. */
  public static BrowserSpec of(Function<String, Optional<String>> settings) {
    return new BrowserSpec(
        BrowserKind.valueOf(Keys.BROWSER.in(settings).toUpperCase(Locale.ROOT)),
        Keys.BROWSER_BINARY.givenIn(settings).map(Path::of).orElse(null),
        Keys.DRIVER_BINARY.givenIn(settings).map(Path::of).orElse(null),
        argumentsIn(settings),
        Keys.HEADLESS.in(settings),
        Keys.GRID.givenIn(settings).map(URI::create).orElse(null));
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
