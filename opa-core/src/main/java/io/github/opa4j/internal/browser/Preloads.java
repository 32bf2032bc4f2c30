package io.github.opa4j.internal.browser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The start-up scripts that a browser has at present. */
final class Preloads {
  private static final String ALL_WINDOWS = "";

  private final Protocol protocol;
  private final Map<String, List<Preload>> byWindow = new HashMap<>();

  private record Preload(String script, Runnable undo) {}

  Preloads(Protocol protocol) {
    this.protocol = protocol;
  }

  /** Leaves the driver's current window with exactly these, in this order. */
  void keep(String window, List<String> scripts) {
    List<Preload> present = byWindow.computeIfAbsent(
        protocol.preloadsInAllWindows() ? ALL_WINDOWS : window, key -> new ArrayList<>());
    if (present.stream().map(Preload::script).toList().equals(scripts)) {
      return;
    }
    while (!present.isEmpty()) {
      present.get(0).undo().run();
      present.remove(0);
    }
    scripts.forEach(script -> present.add(new Preload(script, protocol.preload(script))));
  }

  /** Returns the windows that have any. */
  List<String> windows(String anyOne) {
    return byWindow.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getKey().equals(ALL_WINDOWS) ? anyOne : entry.getKey())
        .toList();
  }

  /** All other windows have been closed. */
  void retain(String window) {
    byWindow.keySet().retainAll(Set.of(ALL_WINDOWS, window));
  }
}
