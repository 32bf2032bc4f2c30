package io.github.opa4j.internal.picture;

import java.util.Locale;
import java.util.Objects;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.HasCapabilities;
import org.openqa.selenium.WebDriver;

/** Names the browser and the system that draw a page. On a Grid, that is not this machine's. */
public final class Platform {
  private Platform() {}

  /** Returns a name such as {@code chrome-linux}. */
  public static String of(WebDriver driver) {
    Capabilities known = driver instanceof HasCapabilities able ? able.getCapabilities() : null;
    Object system = known == null ? null : known.getCapability("platformName");
    return browser(known == null ? "browser" : known.getBrowserName()) + "-"
        + system(Objects.toString(system, System.getProperty("os.name")));
  }

  private static String browser(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst(".*(edge|chrome|firefox).*", "$1");
  }

  private static String system(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst(".*(mac|darwin|os x).*", "mac")
        .replaceFirst("(win|xp|vista).*", "windows");
  }
}
