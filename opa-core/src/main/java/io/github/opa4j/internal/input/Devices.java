package io.github.opa4j.internal.input;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.wire.DriverErrors;
import io.github.opa4j.internal.wire.Reply;
import java.util.List;
import java.util.function.Supplier;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.interactions.Sequence;

/** Hands sequences of input to the driver. */
public final class Devices {
  private final Supplier<Browser> browser;
  private final Runnable acting;

  /** {@code acting} is told before each input that is meant to change something. */
  public Devices(Supplier<Browser> browser, Runnable acting) {
    this.browser = browser;
    this.acting = acting;
  }

  Browser browser() {
    return browser.get();
  }

  void announceAction() {
    acting.run();
  }

  void perform(List<Sequence> input) {
    try {
      driver().perform(input);
    } catch (UnhandledAlertException | NoSuchWindowException causedByTheInput) {
      // The page was free a moment ago, so the input has opened that dialog or closed the window.
    }
  }

  /** Firefox gives up when the page is replaced meanwhile. The agent knows what has arrived. */
  void performAcrossPages(List<Sequence> input) {
    try {
      perform(input);
    } catch (WebDriverException e) {
      if (!DriverErrors.replyFor(e, browser.get()).equals(Reply.AGAIN)) {
        throw e;
      }
      release();
    }
  }

  /** Lets go of all keys and buttons, and forgets the last click. */
  void release() {
    driver().resetInputState();
  }

  private Interactive driver() {
    return (Interactive) browser.get().driver();
  }
}
