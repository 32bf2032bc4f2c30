package io.github.opa4j.spi;

import io.github.opa4j.JournalEntry;
import io.github.opa4j.Opa;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a listener may ask of the session that it follows. */
public interface SessionHandle {
  /** Returns the session in the window and frame of its last step. It does not wait for idle. */
  Opa opa();

  /** Says whether the test's step that is starting, or else its last one, waits for an idle page. */
  boolean stepAwaitsIdle();

  /** Waits until the page is idle, and returns whether it is. It gives up after the given time. */
  boolean awaitIdle(Duration longest);

  /** Returns whether there is a page to look at. */
  boolean hasPage();

  /** Returns a PNG of the window, unless the browser cannot give one. */
  Optional<byte[]> screenshot();

  /** Returns the protocol of the current tab. It waits for the browser, and Firefox has none. */
  Optional<DevTools> devTools();

  /** Returns the journal so far, without asking the page. */
  List<JournalEntry> journal();

  /** Returns the secrets known so far. */
  Set<String> secrets();

  /** Hides the secrets known so far. A password becomes known when it is typed. */
  String mask(String text);
}
