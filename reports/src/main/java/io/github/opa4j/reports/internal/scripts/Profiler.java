package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Settings;
import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.json.Json;
import io.github.opa4j.spi.DevTools;
import io.github.opa4j.support.script.JsModule;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.WebDriverException;

/** V8's precise coverage in one tab. It counts in all frames, and across reloads. */
public final class Profiler {
  private static final Pattern ADDRESS = Pattern.compile("(https?://[^/?#]+)([^?#]*).*");

  /** While V8 counts, it keeps much of every page that the tab has had. */
  private static final long LARGEST_HEAP = 300L << 20;

  private final Settings settings;
  private final Supplier<Optional<DevTools>> tab;
  private final Tally tally;
  private boolean counting;

  private Profiler(Settings settings, Supplier<Optional<DevTools>> tab, Tally tally) {
    this.settings = settings;
    this.tab = tab;
    this.tally = tally;
  }

  public static Profiler start(Settings settings, Supplier<Optional<DevTools>> tab, Tally tally) {
    Profiler profiler = new Profiler(settings, tab, tally);
    tally.measuring(settings);
    Optional<DevTools> tools = tab.get();
    if (tools.isEmpty()) {
      tally.note("The browser " + Keys.BROWSER.in(settings::get)
          + " cannot measure JavaScript coverage. Use Chrome, Chromium or Edge.");
    }
    tools.ifPresent(present -> profiler.guarded(() -> profiler.count(present)));
    return profiler;
  }

  private void count(DevTools tools) {
    tools.send("Profiler.enable", Map.of());
    if (Value.of(tools.send("Runtime.getHeapUsage", Map.of()))
            .get("usedSize")
            .asDecimal()
            .longValue()
        > LARGEST_HEAP) {
      tools.send("Profiler.stopPreciseCoverage", Map.of());
      // Stopping takes the block counters out of compiled code. This empties the cache that has it.
      tools.send("HeapProfiler.collectGarbage", Map.of());
    }
    tools.send("Profiler.startPreciseCoverage", Map.of("callCount", true, "detailed", true));
    counting = true;
  }

  /** Adds what has run since the last call. */
  public void collect() {
    if (counting) {
      tab.get()
          .ifPresentOrElse(
              tools -> guarded(() -> collect(tools)),
              () -> tally.note("A page's coverage was lost with its browser."));
    }
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (WebDriverException | UncheckedIOException | IllegalStateException e) {
      tally.note("A page's coverage was lost: "
          + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private void collect(DevTools tools) {
    Value frame = Value.of(tools.send("Page.getFrameTree", Map.of())).get("frameTree");
    Object all = tools.send("Profiler.takePreciseCoverage", Map.of()).get("result");
    Map<String, String> framesByOrigin = new LinkedHashMap<>();
    addFrames(frame, framesByOrigin);
    framesByOrigin.forEach((origin, frameId) -> {
      MeasuredApp app = tally.appAt(origin, settings);
      Map<String, List<Value>> scripts = new LinkedHashMap<>();
      // Most of the answer is about UI5, and is not worth a copy.
      for (Object script : all instanceof List<?> list ? list : List.of()) {
        Matcher address = ADDRESS.matcher(String.valueOf(((Map<?, ?>) script).get("url")));
        String path =
            address.matches() && address.group(1).equals(origin) ? decoded(address.group(2)) : "";
        if (app.mayHoldOwnCode(path)) {
          scripts.computeIfAbsent(path, key -> new ArrayList<>()).add(Value.of(script));
        }
      }
      if (!scripts.isEmpty() || tally.isServed(origin)) {
        app.add(scripts, paths -> outlines(tools, frameId, paths));
      }
    });
  }

  private static void addFrames(Value tree, Map<String, String> framesByOrigin) {
    String origin = originOf(tree.get("frame").get("url").asString());
    if (!origin.isEmpty()) {
      framesByOrigin.putIfAbsent(origin, tree.get("frame").get("id").asString());
    }
    tree.get("childFrames").asList().forEach(child -> addFrames(child, framesByOrigin));
  }

  static String originOf(String url) {
    Matcher address = ADDRESS.matcher(url);
    return address.matches() ? address.group(1) : "";
  }

  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return path;
    }
  }

  /** The page fetches them with its cookies, but in a world of its own, out of its stubs' reach. */
  private static List<Value> outlines(DevTools tools, String frameId, List<String> paths) {
    Object world = Objects.requireNonNull(tools
        .send("Page.createIsolatedWorld", Map.of("frameId", frameId))
        .get("executionContextId"));
    String call = Parser.SCRIPT + "(" + Json.write(paths) + ")";
    Value answer = Value.of(tools.send(
        "Runtime.evaluate", Map.of("expression", call, "contextId", world, "awaitPromise", true)));
    try {
      return Value.of(Json.readObject(answer.get("result").get("value").asString()))
          .get("scripts")
          .asList();
    } catch (IOException e) {
      throw new IllegalStateException(
          "its scripts could not be read: " + answer.get("exceptionDetails"), e);
    }
  }

  /** Read only by a run that measures. */
  private static final class Parser {
    private static final String ACORN = "/META-INF/resources/webjars/acorn/8.15.0/dist/acorn.js";
    static final String SCRIPT = JsModule.source(Profiler.class, ACORN) + "\n;"
        + JsModule.read(Profiler.class, "outline.js").standalone();
  }
}
