package io.github.opa4j.internal.browser;

import io.github.opa4j.spi.DevTools;
import java.util.Map;
import java.util.regex.Pattern;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The driver of Chrome and Edge. */
public class CdpDriver extends RemoteWebDriver implements HasCdp {
  static final String COMMAND = "opa4jCdp";

  private static final Pattern BEYOND_THE_TAB =
      Pattern.compile("(Browser|Security|Target)\\.(?!get).*");

  private boolean changedBrowser;

  /** For Selenium's {@code Augmenter}, which makes a subclass. */
  public CdpDriver() {}

  CdpDriver(CommandExecutor executor, Capabilities capabilities) {
    super(executor, capabilities);
  }

  /** Returns the protocol for opa4j's own commands, which it undoes by itself. */
  @SuppressWarnings("unchecked")
  DevTools own() {
    return (command, parameters) ->
        execute(COMMAND, Map.of("cmd", command, "params", parameters)).getValue()
                instanceof Map<?, ?> answer
            ? (Map<String, Object>) answer
            : Map.of();
  }

  @Override
  public Map<String, Object> executeCdpCommand(String command, Map<String, Object> parameters) {
    changedBrowser |= BEYOND_THE_TAB.matcher(command).matches();
    return own().send(command, parameters);
  }

  /** Says whether a test's command has left something that a new tab would still meet. */
  boolean hasChangedBrowser() {
    return changedBrowser;
  }
}
