package io.github.opa4j.spi;

import java.util.Map;

/** The Chrome DevTools Protocol of one tab. It carries commands, but no events. */
@FunctionalInterface
public interface DevTools {
  /** Sends a command such as {@code Page.getFrameTree}, and returns its result as maps and lists. */
  Map<String, Object> send(String command, Map<String, Object> parameters);
}
