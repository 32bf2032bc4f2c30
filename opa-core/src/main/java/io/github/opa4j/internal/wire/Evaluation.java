package io.github.opa4j.internal.wire;

import io.github.opa4j.Value;
import io.github.opa4j.spi.DevTools;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptException;

/** Runs a script in a window's top document through DevTools, and fails as a driver would. */
final class Evaluation {
  private Evaluation() {}

  /** Returns what the last statement or its promise gives, and null if a native dialog cuts in. */
  static @Nullable Object of(DevTools devTools, String script) {
    Value answer = Value.of(devTools.send(
        "Runtime.evaluate",
        Map.of("expression", script, "awaitPromise", true, "allowUnsafeEvalBlockedByCSP", false)));
    Value thrown = answer.get("exceptionDetails");
    if (!thrown.isNull()) {
      String description = thrown.get("exception").get("description").asString();
      throw new JavascriptException(
          description.replaceFirst("^(\\w*Error: )?", "javascript error: "));
    }
    return answer.get("result").get("value").asObject();
  }
}
