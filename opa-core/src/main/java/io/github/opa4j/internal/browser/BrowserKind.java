package io.github.opa4j.internal.browser;

import java.util.List;
import java.util.stream.Stream;

/** The browsers that opa4j can start, and the names under which they are installed. */
public enum BrowserKind {
  CHROME(
      "chromedriver",
      "Chrome or Chromium and its chromedriver (Debian: apt-get install chromium chromium-driver)",
      List.of("chromium", "google-chrome", "google-chrome-stable", "chromium-browser", "chrome"),
      List.of(
          "Google Chrome.app/Contents/MacOS/Google Chrome",
          "Chromium.app/Contents/MacOS/Chromium",
          "Google/Chrome/Application/chrome.exe")),
  EDGE(
      "msedgedriver",
      "Microsoft Edge and its msedgedriver",
      List.of("microsoft-edge", "microsoft-edge-stable", "msedge"),
      List.of(
          "Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
          "Microsoft/Edge/Application/msedge.exe")),
  FIREFOX(
      "geckodriver",
      "Firefox and geckodriver",
      List.of("firefox", "firefox-esr"),
      List.of("Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe"));

  private final String driver;
  private final String toInstall;
  private final String commands;
  private final String installations;

  BrowserKind(String driver, String toInstall, List<String> commands, List<String> installations) {
    this.driver = driver;
    this.toInstall = toInstall;
    this.commands = String.join("\n", commands);
    this.installations = String.join("\n", installations);
  }

  String driver() {
    return driver;
  }

  String toInstall() {
    return toInstall;
  }

  /** Its names on the PATH. */
  Stream<String> commands() {
    return commands.lines();
  }

  /** Its paths below the application folders of macOS and Windows. */
  Stream<String> installations() {
    return installations.lines();
  }
}
