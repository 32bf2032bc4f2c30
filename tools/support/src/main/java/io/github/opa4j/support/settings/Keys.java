package io.github.opa4j.support.settings;

import static io.github.opa4j.support.settings.Format.DURATION;
import static io.github.opa4j.support.settings.Format.FLAG;
import static io.github.opa4j.support.settings.Format.PATH;
import static io.github.opa4j.support.settings.Format.PATTERN;
import static io.github.opa4j.support.settings.Format.TEXT;
import static io.github.opa4j.support.settings.Format.matching;

import java.time.Duration;
import java.util.regex.Pattern;

/** The settings that are known whichever artifacts are there. {@code docs/settings.md} explains them. */
public final class Keys implements KeySet {
  public static final Key<Duration> TIMEOUT = new Key<>("opa.timeout", "15s", DURATION);
  public static final Key<Duration> START_TIMEOUT = new Key<>("opa.startTimeout", "60s", DURATION);
  public static final Key<Duration> IDLE_TIMEOUT = new Key<>("opa.idleTimeout", "", DURATION);
  public static final Key<Boolean> STRICT = new Key<>("opa.strict", "false", FLAG);
  public static final Key<Pattern> IGNORE_REQUESTS = new Key<>("opa.ignoreRequests", "", PATTERN);
  public static final Key<Boolean> FAIL_ON_PAGE_ERRORS =
      new Key<>("opa.failOnPageErrors", "false", FLAG);
  public static final Key<Pattern> IGNORE_ERRORS = new Key<>("opa.ignoreErrors", "", PATTERN);
  public static final Key<String> BROWSER = new Key<>(
      "opa.browser", "chrome", matching("chrome, edge or firefox", "chrome|edge|firefox"));
  public static final Key<String> BROWSER_BINARY = new Key<>("opa.browserBinary", "", PATH);
  public static final Key<String> DRIVER_BINARY = new Key<>("opa.driverBinary", "", PATH);
  public static final Key<String> BROWSER_ARGS = new Key<>("opa.browserArgs", "", TEXT);
  public static final Key<Boolean> HEADLESS = new Key<>("opa.headless", "true", FLAG);
  public static final Key<Duration> SLOW = new Key<>("opa.slow", "", DURATION);
  public static final Key<Boolean> PAUSE_ON_FAILURE =
      new Key<>("opa.pauseOnFailure", "false", FLAG);
  public static final Key<Duration> PAUSE_TIMEOUT = new Key<>("opa.pauseTimeout", "5m", DURATION);
  public static final Key<ServerAddress> GRID = new Key<>("opa.grid", "", ServerAddress.FORMAT);
  public static final Key<Duration> GRID_NODE_TIMEOUT =
      new Key<>("opa.gridNodeTimeout", "10s", DURATION);
  public static final Key<String> CAPABILITIES = new Key<>("opa.capabilities", "", TEXT);
  public static final Key<String> BACKEND_HOST = new Key<>("opa.backendHost", "127.0.0.1", TEXT);
  public static final Key<Shard> SHARD = new Key<>(
      "opa.shard", "1/1", new Format<>("written as 2/5, for the second of five", Shard::parse));
  public static final Key<String> LANGUAGE = new Key<>(
      "opa.language",
      "",
      matching("a language tag, such as de or pt-BR", "[a-z]{2,3}([-_][a-z0-9]{1,8})*"));
  public static final Key<String> THEME = new Key<>("opa.theme", "", TEXT);
  public static final Key<String> TIME_ZONE = new Key<>("opa.timeZone", "UTC", Format.ZONE);
  public static final Key<String> DEVICE = new Key<>(
      "opa.device", "desktop", matching("desktop, tablet or phone", "desktop|tablet|phone"));
  public static final Key<String> WINDOW_SIZE = new Key<>(
      "opa.windowSize",
      "1280x900",
      matching("a width and height, such as 1280x900", "[1-9]\\d{1,3}x[1-9]\\d{1,3}"));
  public static final Key<Boolean> ANIMATIONS = new Key<>("opa.animations", "false", FLAG);
  public static final Key<String> APP = new Key<>("opa.app", "", PATH);
  public static final Key<String> URL = new Key<>("opa.url", "", Format.URL);
  public static final Key<String> UI5 = new Key<>("opa.ui5", "", Format.PATH_OR_SERVER);
  public static final Key<String> UI5_CACHE = new Key<>("opa.ui5Cache", "", PATH);
  public static final Key<Boolean> UI5_REFRESH = new Key<>("opa.ui5Refresh", "false", FLAG);
  public static final Key<String> DEV_COMMAND = new Key<>(
      "opa.devCommand",
      "",
      matching(
          "none, or a command with {port} in it, such as npm start -- --port {port}",
          "none|.*(?-i)\\{port}.*"));
  public static final Key<String> DEV_CONFIG = new Key<>("opa.devConfig", "", PATH);
  public static final Key<String> REPORT_DIR =
      new Key<>("opa.reportDir", "target/opa-report", PATH);
  public static final Key<Boolean> FILM_STRIP = new Key<>("opa.filmStrip", "false", FLAG);
  public static final Key<Boolean> COVERAGE = new Key<>("opa.coverage", "false", FLAG);

  public static final Key<Boolean> UPDATE_PICTURES = new Key<>("opa.updatePictures", "false", FLAG);
  public static final Key<String> PICTURE_DIR = new Key<>("opa.pictureDir", "", PATH);
  public static final Key<Integer> PICTURE_TOLERANCE = new Key<>(
      "opa.pictureTolerance",
      "0",
      matching("a number of pixels, such as 20", "\\d{1,9}").map(Integer::parseInt));

  Keys() {}
}
