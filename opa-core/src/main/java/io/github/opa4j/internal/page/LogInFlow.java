package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.Protocol;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/** Logs in on the way to the app, unless the browser still is. */
public final class LogInFlow {
  private static final Condition LOGGED_IN = new Condition(
      "the app shows",
      state -> state.get("ui5").asBoolean() && !state.get("asksForPassword").asBoolean(),
      state -> state.get("asksForPassword").asBoolean()
          ? "the page still asks for a password"
          : "a page without UI5");

  private final Supplier<Browser> browser;
  private final Navigation navigation;
  private final Waiter waiter;
  private final JournalStore journal;

  public LogInFlow(
      Supplier<Browser> browser, Navigation navigation, Waiter waiter, JournalStore journal) {
    this.browser = browser;
    this.navigation = navigation;
    this.waiter = waiter;
    this.journal = journal;
  }

  /** The browser keeps HTTP credentials. The app must not run under them: fetch would refuse. */
  void authenticate(Viewpoint top, Start start) {
    String credentials = start.credentials();
    if (!credentials.isEmpty()
        && browser.get().logIns().addCredentials(start.origin(), credentials)) {
      navigation.load(
          top,
          start.address().replaceFirst("://", "://" + Matcher.quoteReplacement(credentials) + "@"));
      waiter.await(top, Call.onPage(Code.builtIn("nothing"), Call.Option.AT_ONCE));
      navigation.goToBlank(top, "leave");
      journal.forgetAll();
    }
  }

  void load(Viewpoint top, Start start, Start.LogInSteps logIn) {
    String key = start.origin() + logIn.identity();
    Optional<Protocol.Cookies> cookies = browser.get().logIns().cookiesOf(key);
    cookies.ifPresent(Protocol.Cookies::restore);
    navigation.load(top, start.address());
    Value state = waiter.await(top, AppStart.STATE);
    if (cookies.isPresent() && LOGGED_IN.test().test(state)) {
      return;
    }
    logIn.steps().run();
    waiter.await(top, AppStart.STATE, LOGGED_IN);
    browser.get().logIns().keepCookies(key, browser.get().protocol().saveCookies());
  }
}
