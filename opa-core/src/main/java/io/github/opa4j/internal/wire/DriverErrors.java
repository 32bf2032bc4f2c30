package io.github.opa4j.internal.wire;

import io.github.opa4j.internal.browser.Browser;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.NoSuchFrameException;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.remote.UnreachableBrowserException;

/** Says what an exception of the driver means for a step. */
public final class DriverErrors {
  private static final Pattern BROWSER_GONE = Pattern.compile(
      "tab crashed|page crash|not reachable|disconnected|session deleted|invalid session id|without establishing a connection|Failed to decode response|Unable to find session|Unable to execute request");
  private static final Pattern DOCUMENT_GONE = Pattern.compile(
      "(?i)unloaded|navigat|execution context|context with specified id|target frame detached|cannot determine loading status|was collected|has been discarded|no longer attached|does not belong to the document|Actor .* destroyed|message reply cannot be cloned|Utils\\.evalInSandbox");

  /** ChromeDriver repeats a command that a new document has cut short, and then calls it a timeout. */
  private static final Pattern REPLACED_AGAIN =
      Pattern.compile("^timeout\\Rfrom (aborted by navigation|no such execution context)");

  private DriverErrors() {}

  /** Also marks a browser that is gone as broken. */
  public static Reply replyFor(RuntimeException e, Browser browser) {
    String message = Objects.toString(
        e instanceof WebDriverException known ? known.getRawMessage() : e.getMessage(), "");
    String firstLine = message.lines().findFirst().orElse(e.getClass().getSimpleName());
    if (browser.isStuck()) {
      return Reply.of("noAnswer", "", true);
    }
    if (e instanceof UnhandledAlertException alert) {
      return Reply.of("nativeDialog", Objects.toString(alert.getAlertText(), ""), true);
    }
    if (isBrowserGone(e, message)) {
      browser.markBroken();
      return Reply.of("browserGone", firstLine, true);
    }
    if (e instanceof NoSuchFrameException
        || e instanceof StaleElementReferenceException
        || DOCUMENT_GONE.matcher(firstLine).find()
        || REPLACED_AGAIN.matcher(message).find()) {
      return Reply.AGAIN;
    }
    if (e instanceof NoSuchWindowException) {
      return Reply.of("windowClosed", "", true);
    }
    if (e instanceof ScriptTimeoutException || e instanceof org.openqa.selenium.TimeoutException) {
      return Reply.of("noAnswer", "", false);
    }
    return Reply.of(
        e instanceof JavascriptException ? "scriptError" : "driverError", firstLine, true);
  }

  private static boolean isBrowserGone(RuntimeException e, String message) {
    return e instanceof NoSuchSessionException
        || e instanceof UnreachableBrowserException
        || e instanceof UncheckedIOException
        || e.getCause() instanceof ConnectException
        || (!(e instanceof JavascriptException) && BROWSER_GONE.matcher(message).find());
  }
}
