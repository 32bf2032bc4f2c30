package io.github.opa4j;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.support.settings.Keys;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.openqa.selenium.NoAlertPresentException;

/** Brings a page into the window, and takes it out again. */
final class PageLoader {
  private static final Call START_STATE = Call.onPage(Script.builtIn("startState"));
  private static final String BLANK = "about:blank";
  private static final Duration LONGEST_UNLOAD = Duration.ofSeconds(10);
  private static final int MOST_DIALOGS = 20;

  private final Session session;

  PageLoader(Session session) {
    this.session = session;
  }

  void open(Opa opa, Launch launch) {
    Optional<LogIn> logIn = launch.logIn();
    logIn.ifPresent(each -> each.secrets.forEach(session.secrets::add));
    Viewpoint top = opa.viewpoint().atDepth(0);
    String address = launch.address(session.settings);
    String origin = address.replaceFirst("(?s)(?<=[^/:])[/?#].*", "");
    String credentials = logIn.map(each -> each.basicCredentials).orElse("");
    // A browser never forgets HTTP credentials, so one that knows others will not do.
    while (!session.browser().isAttached()
        && !credentials.equals(session.browser().memory().getOrDefault(origin, credentials))) {
      session.replaceBrowser();
    }
    Duration limit =
        Objects.requireNonNullElse(top.timeout(), Keys.START_TIMEOUT.in(session.settings::get));
    session.steps.run("open " + launch, limit, () -> {
      session.emulation = launch.emulation(session.settings);
      session.componentLaunch = null;
      if (session.opened || session.browser().isAttached()) {
        goToBlank(top, "retire");
      }
      session.opened = true;
      session.origins.add(origin);
      if (!credentials.isEmpty()
          && session.browser().memory().putIfAbsent(origin, credentials) == null) {
        // The browser keeps the credentials. The app must not run under them: fetch would refuse.
        load(top, address.replaceFirst("://", "://" + Matcher.quoteReplacement(credentials) + "@"));
        session.waiter.await(top, Call.onPage(Script.builtIn("nothing"), Call.Option.AT_ONCE));
        goToBlank(top, "leave");
        session.journal.forgetAll();
      }
      session.componentLaunch = launch.componentLaunch();
      if (logIn.isPresent() && !logIn.get().steps.isEmpty()) {
        loadLoggedIn(new Opa(session, top), address, origin + logIn.get().identity, logIn.get());
      } else {
        load(top, address);
      }
      return awaitApp(top);
    });
  }

  private void load(Viewpoint top, String address) {
    session.windows.enterTop(top);
    try {
      session.browser().driver().get(address);
    } catch (org.openqa.selenium.TimeoutException slowServer) {
      // The page may still come before the deadline, which is the one that counts.
    }
  }

  private void loadLoggedIn(Opa opa, String address, String key, LogIn logIn) {
    Viewpoint top = opa.viewpoint();
    Runnable restoreCookies = (Runnable) session.browser().memory().get(key);
    if (restoreCookies != null) {
      restoreCookies.run();
    }
    load(top, address);
    Value start = session.waiter.await(top, START_STATE);
    if (restoreCookies != null && showsApp(start)) {
      return;
    }
    logIn.steps.forEach(step -> step.accept(opa));
    Expectation loggedIn = Expectation.of(
            "the app shows", START_STATE.script(), PageLoader::showsApp)
        .showing(state -> state.get("asksForPassword").asBoolean()
            ? "the page still asks for a password"
            : "a page without UI5");
    session.waiter.await(top, START_STATE, loggedIn);
    session.browser().memory().put(key, session.browser().protocol().saveCookies());
  }

  private static boolean showsApp(Value state) {
    return state.get("ui5").asBoolean() && !state.get("asksForPassword").asBoolean();
  }

  private Value awaitApp(Viewpoint top) {
    Value state = session.waiter.await(top, START_STATE);
    int status = state.get("status").asInt();
    if (status >= 400
        && !state.get("ui5").asBoolean()
        && !state.get("asksForPassword").asBoolean()) {
      throw session.explainer.explain("the server answered with status " + status);
    }
    if (state.get("ui5").asBoolean()
        && !state.get("rendered").asBoolean()
        && session.journal.hasScriptError()) {
      // Most likely the app has died on its way up, so it gets no more than a step's time.
      Expectation rendered = Expectation.of(
              "UI5 shows a control",
              START_STATE.script(),
              each -> each.get("rendered").asBoolean())
          .showing(each -> "an empty page, after an error");
      return session.steps.run(
          "wait for the app to show",
          Keys.TIMEOUT.in(session.settings::get),
          () -> session.waiter.await(top, START_STATE, rendered));
    }
    return state;
  }

  void reload(Viewpoint viewpoint) {
    Viewpoint top = viewpoint.atDepth(0);
    session.steps.run(
        "reload the page",
        Objects.requireNonNullElse(top.timeout(), Keys.START_TIMEOUT.in(session.settings::get)),
        () -> {
          session.waiter.await(top, Call.onPage(Script.builtIn("retire")));
          session.browser().driver().navigate().refresh();
          return awaitApp(top);
        });
  }

  /** By way of a blank page, even an address that differs only in its hash loads afresh. */
  private void goToBlank(Viewpoint top, String farewell) {
    session.waiter.ask(top, Call.bookkeeping(farewell));
    loadBlank(top);
  }

  /** Returns once the old page is gone. Until then it could still send requests or save state. */
  private void loadBlank(Viewpoint top) {
    load(top, BLANK);
    long deadline = System.nanoTime() + LONGEST_UNLOAD.toNanos();
    while (!session
        .waiter
        .ask(top, Call.bookkeeping("location"))
        .filter(page -> page.get("url").is(BLANK))
        .isPresent()) {
      if (session.browser().isBroken() || System.nanoTime() > deadline) {
        session.browser().markBroken();
        throw session.explainer.explain("the browser did not leave the previous page");
      }
    }
  }

  /** Stops the app, and gets the browser ready for the next session or marks it as broken. */
  void cleanUp() {
    Browser browser = session.browser();
    if (browser.isAttached() || browser.isBroken() || !session.opened) {
      return;
    }
    try {
      Optional<Value> left = session.waiter.ask(Viewpoint.DEFAULT, Call.bookkeeping("leave"));
      if (left.isEmpty()) {
        dismissDialogs();
      }
      left.ifPresent(origins -> origins.asStrings().stream()
          .filter(origin -> origin.startsWith("http"))
          .forEach(session.origins::add));
      loadBlank(Viewpoint.DEFAULT);
      boolean storageCleared = left.isPresent()
          && session.origins.equals(Set.of(left.get().asStrings().get(0)));
      browser.reset(session.origins, !storageCleared);
    } catch (RuntimeException | StepFailure e) {
      browser.markBroken();
    }
  }

  private void dismissDialogs() {
    try {
      for (int i = 0; i < MOST_DIALOGS; i++) {
        session.browser().driver().switchTo().alert().dismiss();
      }
      session.browser().markBroken();
    } catch (NoAlertPresentException allDismissed) {
      // The page is free again.
    }
  }
}
