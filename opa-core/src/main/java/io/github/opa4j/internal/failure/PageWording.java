package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import java.util.Optional;

/** Words what is wrong with the page or the browser as a whole. */
public final class PageWording implements ProblemWording {

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value text = details.get("text");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "busy" -> "the page did not become idle";
          case "replaced" -> "the page kept being replaced";
          case "noHistory" ->
            "there is no page to go " + details.get("direction").asString() + " to";
          case "nothingRendered" ->
            (details.get("ui5").asBoolean() ? "UI5 shows no control at all" : "the page has no UI5")
                + ", so a control's absence proves nothing";
          case "scriptError" -> "a script threw " + text.asString();
          case "noPage" -> "no page is open; call opa.open(...) first";
          case "blankPage" -> "the window is blank";
          case "errorPage" ->
            "the browser could not load the page"
                + (text.asString().isEmpty() ? "" : ": " + text.asString());
          case "errorStatus" -> "the server answered with status " + details.get("status");
          case "bootstrapFailed" ->
            "UI5 could not be loaded from " + details.get("url").asString();
          case "componentFailed" -> "the component did not start: " + text.asString();
          case "bootFailed" -> "UI5 did not start: " + text.asString();
          case "startFailed" -> "the app did not start: " + text.asString();
          case "moduleFailed" -> "the app did not get a module that it needs: " + text.asString();
          case "renderingFailed" -> "UI5 has stopped rendering, after " + text.asString();
          case "viewFailed" ->
            "the route's view " + details.get("name").asString()
                + " did not load, so a control's absence proves nothing: " + text.asString();
          case "timeNotPassed" ->
            details.get("request").isNull()
                ? "the page's timers were still running"
                : "a timer has sent a request that got no answer: "
                    + details.get("request").asString();
          case "notLeft" -> "the browser did not leave the previous page";
          case "nativeDialog" ->
            "a native dialog" + (text.asString().isEmpty() ? "" : " that says " + text)
                + " blocks the page; answer it through opa.nativeDialog()";
          case "browserGone" ->
            "the browser has crashed or was closed"
                + (text.isNull() ? "" : " (" + text.asString() + ")");
          case "windowClosed" -> "the window has been closed";
          case "noAnswer" ->
            "the page does not answer: a script never ends, or the server does not send it";
          case "driverError" -> "the driver reports " + text.asString();
          default -> null;
        });
  }

  @Override
  public boolean standsAlone() {
    return true;
  }
}
