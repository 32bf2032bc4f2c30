package io.github.opa4j;

import io.github.opa4j.internal.browser.AgentSource;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.NoSuchFrameException;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.UnreachableBrowserException;

/** Carries one call to the page agent in the driver's current frame, and its answer back. */
final class AgentChannel {
  private static final Pattern BROWSER_GONE = Pattern.compile(
      "tab crashed|page crash|not reachable|disconnected|session deleted|invalid session id|without establishing a connection|Failed to decode response|Unable to find session|Unable to execute request");
  private static final Pattern DOCUMENT_GONE = Pattern.compile(
      "(?i)unloaded|navigat|execution context|context with specified id|target frame detached|cannot determine loading status|was collected|has been discarded|no longer attached|does not belong to the document|Actor .* destroyed|message reply cannot be cloned");

  private final Session session;

  AgentChannel(Session session) {
    this.session = session;
  }

  /** Sends a call that may wait so long for a value other than {@code unlike}. */
  Reply send(Viewpoint viewpoint, Call call, @Nullable String unlike, Duration patience) {
    Wire wire = new Wire();
    Map<String, @Nullable Object> data = new HashMap<>();
    call.options().forEach(option -> data.put(option.key, true));
    data.put("script", wire.encode(call.script()));
    data.put("selector", wire.encode(call.selector()));
    data.put("idle", viewpoint.awaitsIdle() && !call.has(Call.Option.AT_ONCE));
    data.put("unlike", unlike);
    data.put("timeout", patience.toMillis());
    data.put("depth", viewpoint.frames().size());
    data.put("ignored", wire.encode(session.ignoredRequests));
    data.put("component", session.componentLaunch);
    String script = "var done = arguments[1], agent = window.__opa4j;"
        + "if (agent && agent.document === document) agent.answer(arguments[0], " + wire.functions()
        + ").then(done); else done('');";
    try {
      JavascriptExecutor page = (JavascriptExecutor) session.browser().driver();
      Object answer = page.executeAsyncScript(script, Wire.toJson(data));
      if ("".equals(answer)) {
        answer = page.executeAsyncScript(AgentSource.SCRIPT + "\n" + script, Wire.toJson(data));
      }
      // A native dialog that opens meanwhile ends the script with no result.
      return answer instanceof String json && !json.isEmpty()
          ? received(new Reply(Wire.parse(json)))
          : Reply.AGAIN;
    } catch (WebDriverException | UncheckedIOException e) {
      return replyFor(e);
    }
  }

  private Reply received(Reply reply) {
    session.journal.add(reply.data().get("journal").asList());
    session.steps.note(reply.data().get("waited"), reply.data().get("touched"));
    String origin = reply.data().get("origin").asString();
    if (origin.startsWith("http")) {
      session.origins.add(origin);
    }
    return reply;
  }

  /** Says what an exception of the driver means for the step. */
  Reply replyFor(RuntimeException e) {
    String message = Objects.toString(
        e instanceof WebDriverException known ? known.getRawMessage() : e.getMessage(), "");
    String firstLine = message.lines().findFirst().orElse(e.getClass().getSimpleName());
    if (e instanceof UnhandledAlertException alert) {
      return Reply.of("nativeDialog", Objects.toString(alert.getAlertText(), ""), true);
    }
    if (isBrowserGone(e, message)) {
      session.browser().markBroken();
      return Reply.of("browserGone", firstLine, true);
    }
    if (e instanceof NoSuchFrameException
        || e instanceof StaleElementReferenceException
        || DOCUMENT_GONE.matcher(firstLine).find()) {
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

  /** Fetches the element that the last call has set aside. */
  WebElement handedOver() {
    Object element = ((JavascriptExecutor) session.browser().driver())
        .executeScript("return window.__opa4j?.handover.element");
    if (element instanceof WebElement found) {
      return found;
    }
    throw new StaleElementReferenceException("The page has been replaced");
  }
}
