package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.LogIns;
import io.github.opa4j.internal.browser.Protocol;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.support.script.JsModule;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Logs in on the way to the app, unless the browser still is. */
public final class LogInFlow {
  private static final Condition LOGGED_IN = new Condition(
      "the app shows",
      state -> state.get("ui5").asBoolean() && !state.get("asksForPassword").asBoolean(),
      state -> state.get("asksForPassword").asBoolean()
          ? "the page still asks for a password"
          : "a page without UI5");

  private static final Call STORED = Call.onPage(Code.builtIn("storedEntries"));
  private static final String RESTORE = JsModule.function(LogInFlow.class, "restore-storage.js");

  /** Found in the keys and values that the libraries for logging in write. */
  private static final Pattern TOKEN = Pattern.compile(
      "(?i:token|jwt|bearer|oidc|msal|oauth|auth(?!or\\b)|credential|csrf|xsrf|log(ged)?.?in)|eyJ[\\w-]{8}");

  private final Supplier<Browser> browser;
  private final Navigation navigation;
  private final Waiter waiter;
  private final JournalStore journal;

  /** The log-in with which the session has last opened a page. */
  private String current = "";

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

  /** Takes whether nothing has been opened before, so that all that is stored comes from this. */
  void load(Viewpoint top, Start start, Start.LogInSteps logIn, boolean firstPage) {
    String key = start.origin() + logIn.identity();
    Optional<LogIns.Kept> kept = browser.get().logIns().keptOf(key);
    kept.ifPresent(earlier -> earlier.cookies().restore().run());
    // The test may have stored more since, which it expects to find again.
    String storage = key.equals(current) ? "" : kept.map(LogIns.Kept::storage).orElse("");
    current = key;
    Value state = loadWith(storage, top, start);
    if (kept.isPresent() && LOGGED_IN.test().test(state)) {
      return;
    }
    Protocol.Cookies before = browser.get().protocol().saveCookies();
    logIn.steps().run();
    waiter.await(top, AppStart.STATE, LOGGED_IN);
    Protocol.Cookies cookies = browser.get().protocol().saveCookies();
    String stored = waiter.await(top, STORED).asString();
    // An app also stores things as it starts, which a log-in by cookie need not pass on.
    boolean needsStorage = !stored.isEmpty()
        && (cookies.all().equals(before.all()) || TOKEN.matcher(stored).find());
    if (firstPage || !needsStorage) {
      browser.get().logIns().keep(key, new LogIns.Kept(cookies, needsStorage ? stored : ""));
    }
  }

  private Value loadWith(String storage, Viewpoint top, Start start) {
    Runnable undo =
        storage.isEmpty() ? () -> {} : navigation.preload(top, RESTORE + "(" + storage + ");");
    try {
      navigation.load(top, start.address());
      return waiter.await(top, AppStart.STATE);
    } finally {
      if (!browser.get().isBroken()) {
        undo.run();
      }
    }
  }
}
