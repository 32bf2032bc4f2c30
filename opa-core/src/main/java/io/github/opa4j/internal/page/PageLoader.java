package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.function.Supplier;

/** The work of the steps that open the app, reload it and go through its history. */
public final class PageLoader {
  private final Supplier<Browser> browser;
  private final PageState state;
  private final Navigation navigation;
  private final Waiter waiter;
  private final LogInFlow logIns;
  private final AppStart appStart;

  public PageLoader(
      Supplier<Browser> browser,
      PageState state,
      Navigation navigation,
      Waiter waiter,
      LogInFlow logIns,
      AppStart appStart) {
    this.browser = browser;
    this.state = state;
    this.navigation = navigation;
    this.waiter = waiter;
    this.logIns = logIns;
    this.appStart = appStart;
  }

  /** A browser never forgets HTTP credentials, so one that knows others will not do. */
  public boolean needsAnotherBrowser(Start start) {
    return !browser.get().isAttached()
        && browser.get().logIns().contradicts(start.origin(), start.credentials());
  }

  public Value open(Viewpoint top, Start start) {
    state.emulation = start.emulation();
    state.componentLaunch = null;
    boolean firstPage = !state.opened && !browser.get().isAttached();
    if (!firstPage) {
      navigation.goToBlank(top, "retire");
    }
    state.opened = true;
    state.origins.add(start.origin());
    logIns.authenticate(top, start);
    state.componentLaunch = start.component();
    if (start.logIn() != null) {
      logIns.load(top, start, start.logIn(), firstPage);
    } else {
      navigation.load(top, start.address());
    }
    Value started = appStart.await(top);
    state.historyStart = start.logIn() == null ? started.get("history") : Value.of(null);
    if (!start.terminologies().isEmpty()) {
      waiter.await(top, Call.onPage(Code.builtIn("terminologies", start.terminologies())));
    }
    return started;
  }

  /** Goes back or forward. {@code acting} is told just before. */
  public void travel(Viewpoint viewpoint, int entries, Runnable acting) {
    if (!viewpoint.frames().isEmpty()) {
      waiter.await(viewpoint, Call.onPage(Code.builtIn("nothing")));
    }
    Viewpoint top = viewpoint.atDepth(0);
    Value start = viewpoint.window() == null ? state.historyStart : Value.of(null);
    waiter.await(top, Call.onPage(Code.builtIn("canTravel", entries, start)));
    acting.run();
    // Asked only once: an answer that is lost with the page must not lead to a second move.
    waiter.ask(top, Call.bookkeeping("travel", entries));
  }

  public Value reload(Viewpoint top) {
    waiter.await(top, Call.onPage(Code.builtIn("retire")));
    browser.get().driver().navigate().refresh();
    return appStart.await(top);
  }
}
