package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.settings.ServerAddress;
import java.net.MalformedURLException;
import java.nio.file.Path;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.remote.LocalFileDetector;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpResponse;

/** Starts a browser on a Grid. */
final class GridBrowsers {
  /** Such a browser has no folder on this machine. */
  private static final Path NO_FOLDER = Path.of("");

  private GridBrowsers() {}

  static Browser start(BrowserSpec spec, ServerAddress grid) {
    GridLine line = new GridLine(grid, spec.capabilities().secrets());
    Capabilities ours = BrowserOptions.of(spec, null, NO_FOLDER);
    String failure = "Could not start a browser on the Grid at " + grid + ": ";
    HttpResponse session;
    try {
      session = new GridRequest(line, spec.capabilities().over(ours), spec.nodeTimeout()).send();
    } catch (SetupException e) {
      throw new SetupException(failure + e.getMessage());
    }
    Patience patience = new Patience();
    GridClient client = new GridClient(line, patience, () -> session);
    RemoteWebDriver started = null;
    try {
      RemoteWebDriver driver = Browsers.driverOf(spec.kind(), client, line.uri(), ours);
      started = driver;
      driver.setFileDetector(new LocalFileDetector());
      Downloads downloads = new Downloads(NO_FOLDER, driver);
      return new Browser(
          driver, Browsers.protocolOf(driver), downloads, false, patience, answers -> {
            quit(driver);
            client.close();
          });
    } catch (RuntimeException | MalformedURLException e) {
      if (started != null) {
        quit(started);
      }
      client.close();
      // A cause could quote the address of the session's socket, which may hold a key.
      throw new SetupException(
          failure + Browsers.firstLines(line.mask(String.valueOf(e.getMessage()))));
    }
  }

  private static void quit(WebDriver driver) {
    try {
      driver.quit();
    } catch (RuntimeException e) {
      System.getLogger(GridBrowsers.class.getName())
          .log(System.Logger.Level.DEBUG, "The browser was gone already", e);
    }
  }
}
