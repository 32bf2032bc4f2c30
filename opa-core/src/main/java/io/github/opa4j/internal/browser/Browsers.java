package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.HasCapabilities;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.bidi.Connection;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;

/** Starts a browser, or wraps one that a team has started. */
public final class Browsers {
  private Browsers() {}

  /** Starts a browser, on this machine or on the spec's Grid. */
  public static Browser start(BrowserSpec spec) {
    if (spec.grid() != null) {
      return GridBrowsers.start(spec, spec.grid());
    }
    Installation installation = Installation.find(spec);
    Path folder = Folders.create();
    DriverProcess process = driverIn(folder, spec, installation);
    Patience patience = new Patience();
    HttpClient client = new LocalClient(process.url(), patience);
    Runnable cleanUp = () -> {
      process.close();
      client.close();
      Folders.delete(folder);
    };
    try {
      Capabilities wanted =
          spec.capabilities().overLocal(BrowserOptions.of(spec, installation, folder));
      RemoteWebDriver driver = driverOf(spec.kind(), client, process.url(), wanted);
      process.noteFamily();
      Downloads downloads = new Downloads(folder, null);
      // A local browser has nothing to save, and ending its processes is much quicker than
      // quitting.
      return new Browser(
          driver, protocolOf(driver), downloads, false, patience, answers -> cleanUp.run());
    } catch (RuntimeException | MalformedURLException e) {
      cleanUp.run();
      String what = installation.binary() + " with " + installation.driver();
      throw new SetupException(
          "Could not start " + what + ": " + firstLines(String.valueOf(e.getMessage())), e);
    }
  }

  static RemoteWebDriver driverOf(
      BrowserKind kind, HttpClient client, URI server, Capabilities wanted)
      throws MalformedURLException {
    HttpCommandExecutor executor = executor(kind, client, server);
    return kind == BrowserKind.FIREFOX
        ? new BidiDriver(executor, wanted)
        : new CdpDriver(executor, wanted);
  }

  private static DriverProcess driverIn(Path folder, BrowserSpec spec, Installation installation) {
    try {
      return DriverProcess.start(spec.kind(), installation.driver(), folder);
    } catch (SetupException e) {
      Folders.delete(folder);
      throw e;
    }
  }

  static String firstLines(String message) {
    return message
        .lines()
        .takeWhile(line -> !line.matches("(Host|Build) info:.*"))
        .limit(4)
        .collect(Collectors.joining(" "));
  }

  private static HttpCommandExecutor executor(BrowserKind kind, HttpClient client, URI server)
      throws MalformedURLException {
    String vendor = kind == BrowserKind.EDGE ? "ms" : "goog";
    CommandInfo cdp =
        new CommandInfo("/session/:sessionId/" + vendor + "/cdp/execute", HttpMethod.POST);
    return AnySelenium.executor(client, Map.of(CdpDriver.COMMAND, cdp), server.toURL());
  }

  private static ClientConfig configFor(URI server) {
    return ClientConfig.defaultConfig().baseUri(server).readTimeout(Patience.LONGEST);
  }

  static Protocol protocolOf(RemoteWebDriver driver) {
    return driver instanceof CdpDriver cdp ? new CdpProtocol(cdp.own()::send) : bidiOf(driver);
  }

  private static Protocol bidiOf(WebDriver driver) {
    if (driver instanceof HasCapabilities known
        && known.getCapabilities().getCapability(BidiDriver.SOCKET) instanceof String socket) {
      HttpClient client =
          HttpClient.Factory.createDefault().createClient(configFor(URI.create(socket)));
      return new BidiProtocol(driver, AnySelenium.bidi(new Connection(client, socket)));
    }
    return new Protocol() {};
  }

  /** Wraps a team's own driver. Closing the result leaves that driver running, as it was. */
  public static Browser attach(WebDriver driver) {
    if (!(driver instanceof JavascriptExecutor && driver instanceof Interactive)) {
      throw new SetupException(driver.getClass().getName()
          + " cannot run scripts and perform actions, which opa4j needs.");
    }
    Duration scriptTimeout = driver.manage().timeouts().getScriptTimeout();
    driver.manage().timeouts().scriptTimeout(BrowserOptions.LONGEST_COMMAND);
    Protocol protocol =
        driver instanceof HasCdp cdp ? new CdpProtocol(cdp::executeCdpCommand) : bidiOf(driver);
    return new Browser(driver, protocol, null, true, new Patience(), answers -> {
      if (answers) {
        driver.manage().timeouts().scriptTimeout(scriptTimeout);
      }
    });
  }
}
