package io.github.opa4j.internal.browser;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * A driver that knows whether a test has asked for the address of its BiDi socket. What is added
 * through that, such as a preload script, can be neither listed nor removed by anyone else.
 */
public class BidiDriver extends RemoteWebDriver {
  static final String SOCKET = "webSocketUrl";

  private volatile boolean socketGivenOut;

  /** For Selenium's {@code Augmenter}, which makes a subclass. */
  public BidiDriver() {}

  BidiDriver(CommandExecutor executor, Capabilities wanted) {
    super(executor, wanted);
  }

  /** Returns what it has noted since it was last asked. */
  boolean takeSocketGivenOut() {
    boolean given = socketGivenOut;
    socketGivenOut = false;
    return given;
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities real = super.getCapabilities();
    return new Capabilities() {
      private static final long serialVersionUID = 1L;

      @Override
      public Map<String, Object> asMap() {
        socketGivenOut = true;
        return real.asMap();
      }

      @Override
      public @Nullable Object getCapability(String name) {
        if (name.equals(SOCKET)) {
          socketGivenOut = true;
        }
        return real.getCapability(name);
      }

      @Override
      public String toString() {
        return String.valueOf(real);
      }
    };
  }
}
