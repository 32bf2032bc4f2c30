package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.wait.Page;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Viewpoint;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.openqa.selenium.NoAlertPresentException;

/** Brings an address into a window, and takes the old page out of it. */
public final class Navigation {
  private static final String BLANK = "about:blank";
  private static final Duration LONGEST_UNLOAD = Duration.ofSeconds(10);
  private static final int MOST_DIALOGS = 20;

  private final Supplier<Browser> browser;
  private final Windows windows;
  private final Page page;
  private final PageState state;

  public Navigation(Supplier<Browser> browser, Windows windows, Page page, PageState state) {
    this.browser = browser;
    this.windows = windows;
    this.page = page;
    this.state = state;
  }

  void load(Viewpoint top, String address) {
    windows.enterTop(top);
    try {
      browser.get().driver().get(address);
    } catch (org.openqa.selenium.TimeoutException slowServer) {
      // The page may still come before the deadline, which is the one that counts.
    }
  }

  /** Has a script run before those of the window's next pages, and returns what undoes that. */
  Runnable preload(Viewpoint top, String script) {
    windows.enterTop(top);
    return browser.get().protocol().preload(script);
  }

  /** By way of a blank page, even an address that differs only in its hash loads afresh. */
  void goToBlank(Viewpoint top, String farewell) {
    page.ask(top, Call.bookkeeping(farewell));
    loadBlank(top);
  }

  /** Returns once the old page is gone. Until then it could still send requests or save state. */
  private void loadBlank(Viewpoint top) {
    load(top, BLANK);
    long deadline = System.nanoTime() + LONGEST_UNLOAD.toNanos();
    while (page.ask(top, Call.bookkeeping("location"))
        .filter(location -> location.get("url").is(BLANK))
        .isEmpty()) {
      if (browser.get().isBroken() || System.nanoTime() > deadline) {
        page.abandon();
        throw new Unmet("notLeft");
      }
    }
  }

  /** Stops the app, and gets the browser ready for the next session or marks it as broken. */
  public void cleanUp() {
    Browser used = browser.get();
    if (used.isAttached() || used.isBroken() || !state.opened) {
      return;
    }
    try {
      Optional<Value> left = page.ask(Viewpoint.DEFAULT, Call.bookkeeping("leave"));
      if (left.isEmpty()) {
        dismissDialogs(used);
      }
      left.ifPresent(origins -> origins.asStrings().forEach(state::noteOrigin));
      loadBlank(Viewpoint.DEFAULT);
      boolean storageCleared =
          left.isPresent() && state.origins.equals(Set.of(left.get().asStrings().get(0)));
      used.reset(state.origins, !storageCleared || state.handedOver);
    } catch (RuntimeException e) {
      used.markBroken();
    }
  }

  private static void dismissDialogs(Browser used) {
    try {
      for (int i = 0; i < MOST_DIALOGS; i++) {
        used.driver().switchTo().alert().dismiss();
      }
      used.markBroken();
    } catch (NoAlertPresentException allDismissed) {
      // The page is free again.
    }
  }
}
