package io.github.opa4j.cli;

import java.util.Arrays;
import java.util.List;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.manager.SeleniumManager;
import org.openqa.selenium.manager.SeleniumManagerOutput.Result;
import picocli.CommandLine.Command;

/** For the launcher: prints the paths of a browser and its driver, one on each line. */
@Command(name = "download-browser", hidden = true)
final class DownloadBrowserCommand extends Subcommand {
  private static final String ADVICE =
      "Could not download a browser. Install Chrome or Chromium and its chromedriver (Debian:"
          + " apt-get install chromium chromium-driver), or name them with OPA_BROWSER_BINARY and"
          + " OPA_DRIVER_BINARY.";

  @Override
  public Integer call() {
    Result paths;
    try {
      paths = SeleniumManager.getInstance()
          .getBinaryPaths(List.of("--browser", "chrome", "--avoid-stats"));
    } catch (WebDriverException e) {
      String cause = String.valueOf(e.getRawMessage()).strip();
      throw new BadCall(
          ADVICE + "\nSelenium Manager says: " + cause.substring(cause.lastIndexOf('\n') + 1), e);
    }
    for (String path : Arrays.asList(paths.getBrowserPath(), paths.getDriverPath())) {
      if (path == null || path.isEmpty()) {
        throw new BadCall(ADVICE);
      }
      out().println(path);
    }
    return Exit.PASSED;
  }
}
