package io.github.opa4j.internal.wire;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.spi.DevTools;
import io.github.opa4j.support.script.JsModule;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;

/** Carries one call to the page agent, and its answer back. */
public final class AgentChannel {
  private static final String SEND = AgentSource.entry("send");
  private static final String HAND_OVER = "return " + AgentSource.entry("hand-over") + "();";

  private final Supplier<Browser> browser;
  private final AgentSource agent;

  /** The modules that the document probably has. It says so if it lacks one. */
  private final Set<String> sentModules = new HashSet<>();

  public AgentChannel(Supplier<Browser> browser, AgentSource agent) {
    this.browser = browser;
    this.agent = agent;
  }

  /**
   * Sends a call to the driver's current frame.
   *
   * @param terms more members of the agent's {@code Call}, such as how long it may wait
   * @param surelyAtTop whether that frame is known to be the window's top document
   */
  public Reply send(Call call, Map<String, @Nullable Object> terms, boolean surelyAtTop) {
    Wire wire = new Wire();
    Map<String, @Nullable Object> data = new HashMap<>(terms);
    data.replaceAll((name, term) -> term instanceof Collection ? wire.encode(term) : term);
    call.options().forEach(option -> data.put(option.key, true));
    data.put("script", wire.encode(call.code()));
    data.put("selector", wire.encode(call.query()));
    data.put("modules", wire.modules().keySet());
    Reply reply = deliver(wire, Wire.toJson(data), surelyAtTop);
    if (reply.data().get("lacksModules").asBoolean()) {
      sentModules.clear();
      return deliver(wire, Wire.toJson(data), surelyAtTop);
    }
    return reply;
  }

  private Reply deliver(Wire wire, String call, boolean surelyAtTop) {
    List<Map.Entry<String, String>> unsent = wire.modules().entrySet().stream()
        .filter(module -> !agent.modules().contains(module.getKey()))
        .filter(module -> !sentModules.contains(module.getKey()))
        .toList();
    sentModules.addAll(wire.modules().keySet());
    String code = wire.functions() + ", " + JsModule.literalOf(unsent);
    Optional<DevTools> devTools = browser.get().protocol().devTools().filter(any -> surelyAtTop);
    Object answer = run("", call, code, devTools);
    if ("".equals(answer)) {
      answer = run(agent.script() + "\n", call, code, devTools);
    }
    // A native dialog that opens meanwhile ends the script with no result.
    return answer instanceof String json && !json.isEmpty()
        ? new Reply(Wire.parse(json))
        : Reply.AGAIN;
  }

  /** A driver wraps each script in code of its own, which takes longer than most of our calls. */
  private @Nullable Object run(
      String first, String call, String code, Optional<DevTools> devTools) {
    return devTools.isPresent()
        ? Evaluation.of(
            devTools.get(), first + SEND + "(" + Wire.toJson(call) + ", String, " + code + ");")
        : page()
            .executeAsyncScript(first + SEND + "(arguments[0], arguments[1], " + code + ");", call);
  }

  /** Fetches the element that the last call has set aside. */
  public WebElement handedOver() {
    if (page().executeScript(HAND_OVER) instanceof WebElement found) {
      return found;
    }
    throw new StaleElementReferenceException("The page has been replaced");
  }

  private JavascriptExecutor page() {
    return (JavascriptExecutor) browser.get().driver();
  }
}
