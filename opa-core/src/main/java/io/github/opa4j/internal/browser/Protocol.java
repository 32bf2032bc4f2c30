package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import io.github.opa4j.spi.DevTools;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** What classic WebDriver cannot do. The defaults are the nearest that it offers. */
public interface Protocol {
  /**
   * Waits until a new window has its first page. A page that is asked for sooner takes that one's
   * place in the history, and a command may be lost between the two. A page that is still
   * missing after the patience is left to the first step, which can explain its failure.
   */
  default void awaitFirstPage(Duration patience) {}

  /** Lets pages write to the clipboard, until the current window is closed. */
  default void allowCopying() {}

  /** Has the agent run before the scripts of every later document in the current window. */
  default void installAgent(String agent) {}

  /** Does the same for any script, and returns what undoes it. */
  default Runnable preload(String script) {
    throw new SetupException("This browser cannot run a script before a page's own.");
  }

  /** Returns whether a {@linkplain #preload preloaded} script reaches other windows too. */
  default boolean preloadsInAllWindows() {
    return false;
  }

  default Optional<DevTools> devTools() {
    return Optional.empty();
  }

  /** Applies to the current window. */
  default void emulate(Emulation emulation) {}

  /** Types characters that have no key, and returns false when the protocol cannot. */
  default boolean insertText(String text) {
    return false;
  }

  /** Forgets all cookies, and what these origins have stored. */
  default void clearStorage(Set<String> origins) {}

  /** Forgets the current window's history, and returns false when the protocol cannot. */
  default boolean clearHistory() {
    return false;
  }

  /**
   * Opens a window that shares no cookies, storage or history with the others, and returns its
   * handle. Returns nothing when the protocol clears these in place instead.
   */
  default Optional<String> openIsolatedWindow() {
    return Optional.empty();
  }

  /** Ends its connection, if it has one of its own. */
  default void close() {}

  /** The cookies of one moment. */
  record Cookies(Set<?> all, Runnable restore) {}

  default Cookies saveCookies() {
    return new Cookies(Set.of(), () -> {});
  }
}
