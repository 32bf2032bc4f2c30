package io.github.opa4j.internal.browser;

import java.net.URL;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.HasDownloads;
import org.openqa.selenium.bidi.BiDi;
import org.openqa.selenium.bidi.Connection;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.http.HttpClient;

/** The calls that differ in the older Selenium that Spring Boot's dependency management imposes. */
@SuppressWarnings({"deprecation", "removal"})
final class AnySelenium {
  private AnySelenium() {}

  static HttpCommandExecutor executor(
      HttpClient client, Map<String, CommandInfo> commands, URL server) {
    try {
      return new HttpCommandExecutor(client, commands, server);
    } catch (NoSuchMethodError older) {
      return new HttpCommandExecutor(commands, server, config -> client);
    }
  }

  static BiDi bidi(Connection connection) {
    try {
      return new BiDi(connection, BrowserOptions.LONGEST_COMMAND);
    } catch (NoSuchMethodError older) {
      return new BiDi(connection);
    }
  }

  static List<String> downloadsOf(HasDownloads driver) {
    try {
      return driver.getDownloadedFiles().stream()
          .map(HasDownloads.DownloadedFile::getName)
          .toList();
    } catch (NoSuchMethodError older) {
      return driver.getDownloadableFiles();
    }
  }
}
