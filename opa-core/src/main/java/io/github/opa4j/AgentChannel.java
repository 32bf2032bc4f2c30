package io.github.opa4j;

import io.github.opa4j.internal.script.JsModule;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  private static final String SEND = AgentSource.entry("send");
  private static final String HAND_OVER = "return " + AgentSource.entry("hand-over") + "();";

  private final Session session;

  /** The modules that the document probably has. It says so if it lacks one. */
  private final Set<String> sentModules = new HashSet<>();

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
    data.put("modules", wire.modules().keySet());
    try {
      Reply reply = deliver(wire, Wire.toJson(data));
      if (reply.data().get("lacksModules").asBoolean()) {
        sentModules.clear();
        reply = deliver(wire, Wire.toJson(data));
      }
      return received(reply);
    } catch (WebDriverException | UncheckedIOException e) {
      return replyFor(e);
    }
  }

  private Reply deliver(Wire wire, String call) {
    List<Map.Entry<String, String>> unsent = wire.modules().entrySet().stream()
        .filter(module -> !AgentSource.MODULES.contains(module.getKey()))
        .filter(module -> !sentModules.contains(module.getKey()))
        .toList();
    sentModules.addAll(wire.modules().keySet());
    String script = SEND + "(arguments[0], arguments[1], " + wire.functions() + ", "
        + JsModule.literalOf(unsent) + ");";
    JavascriptExecutor page = (JavascriptExecutor) session.browser().driver();
    Object answer = page.executeAsyncScript(script, call);
    if ("".equals(answer)) {
      answer = page.executeAsyncScript(AgentSource.SCRIPT + "\n" + script, call);
    }
    // A native dialog that opens meanwhile ends the script with no result.
    return answer instanceof String json && !json.isEmpty()
        ? new Reply(Wire.parse(json))
        : Reply.AGAIN;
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
    Object element = ((JavascriptExecutor) session.browser().driver()).executeScript(HAND_OVER);
    if (element instanceof WebElement found) {
      return found;
    }
    throw new StaleElementReferenceException("The page has been replaced");
  }
}
