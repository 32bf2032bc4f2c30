package io.github.opa4j.internal.browser;

import io.github.bonigarcia.wdm.WebDriverManager;
import io.github.opa4j.SetupException;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A browser and its driver on this machine. */
public record Installation(Path binary, Path driver) {
  private static final List<String> HEADLESS_SHELLS =
      List.of("chromium-headless-shell", "chrome-headless-shell");

  /** Looks at the settings, then at what is installed, and only then downloads a driver. */
  public static Installation find(BrowserSpec spec) {
    return find(spec, Os.environment(), Installation::download);
  }

  static Installation find(
      BrowserSpec spec,
      Map<String, String> environment,
      BiFunction<BrowserKind, Path, Path> downloader) {
    BrowserKind kind = spec.kind();
    Path binary = configured(spec.binary(), "opa.browserBinary")
        .or(() -> preferred(spec, environment))
        .orElseThrow(() -> missing(kind, noBrowser(environment), null));
    Optional<Path> driver = configured(spec.driver(), "opa.driverBinary")
        .or(() -> Programs.at(binary.toAbsolutePath().resolveSibling(kind.driver())))
        .or(() -> Programs.find(kind.driver(), environment));
    try {
      return new Installation(binary, driver.orElseGet(() -> downloader.apply(kind, binary)));
    } catch (RuntimeException e) {
      throw missing(
          kind, "Found " + binary + " but no " + kind.driver() + ", and could not download one", e);
    }
  }

  private static Optional<Path> installed(BrowserKind kind, Map<String, String> environment) {
    return first(kind.commands(), name -> Programs.find(name, environment))
        .or(() -> first(kind.installations(), path -> Programs.application(path, environment)));
  }

  /** Windows comes with Edge. */
  private static String noBrowser(Map<String, String> environment) {
    return installed(BrowserKind.EDGE, environment).isPresent()
        ? "No browser was found but Edge, which opa.browser=edge chooses"
        : "No browser was found";
  }

  /** A headless shell is quicker. Only one beside the browser is sure to fit the same driver. */
  private static Optional<Path> preferred(BrowserSpec spec, Map<String, String> environment) {
    BrowserKind kind = spec.kind();
    Optional<Path> whole = installed(kind, environment);
    if (kind != BrowserKind.CHROME || !spec.headless()) {
      return whole;
    }
    if (whole.isEmpty()) {
      return first(HEADLESS_SHELLS.stream(), name -> Programs.find(name, environment));
    }
    String name = whole.get().getFileName().toString();
    String shell = HEADLESS_SHELLS.get(name.startsWith("chromium") ? 0 : 1);
    return Programs.at(whole.get().resolveSibling(shell)).or(() -> whole);
  }

  /** Says whether the browser is Chromium's engine alone, which can show no window. */
  boolean isHeadlessShell() {
    return binary.getFileName().toString().matches(".*headless[-_]shell.*");
  }

  private static SetupException missing(BrowserKind kind, String what, @Nullable Throwable cause) {
    return new SetupException(
        what + ". Install " + kind.toInstall()
            + ", or name them with the settings opa.browserBinary and opa.driverBinary.",
        cause);
  }

  private static Optional<Path> configured(@Nullable Path program, String setting) {
    return Optional.ofNullable(program)
        .map(named -> Programs.at(named)
            .orElseThrow(() -> new SetupException(
                setting + " names " + named.toAbsolutePath() + ", which is not a program.")));
  }

  private static Optional<Path> first(Stream<String> names, Function<String, Optional<Path>> find) {
    return names.map(find).flatMap(Optional::stream).findFirst();
  }

  private static Path download(BrowserKind kind, Path binary) {
    WebDriverManager manager = WebDriverManager.getInstance(kind.name().toLowerCase(Locale.ROOT));
    manager.browserBinary(binary.toString()).avoidExport().setup();
    return Path.of(manager.getDownloadedDriverPath());
  }
}
