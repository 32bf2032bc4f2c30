package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.util.List;

/** Words the problems that the page agent and the driver report. */
final class ProblemText {
  private ProblemText() {}

  static String of(Value problem) {
    Value details = problem.get("details");
    String text = details.get("text").asString();
    String name = details.get("name").toString();
    Value cause = details.get("cause");
    String it = details.get("isPart").asBoolean()
        ? "its part " + ControlText.brief(details.get("subject"))
        : "it";
    return switch (problem.get("kind").asString()) {
      case "said" -> text;
      case "busy" -> "the page did not become idle";
      case "missing" -> "nothing matches";
      case "noScope" -> "nothing matches the scope";
      case "ambiguous" -> details.get("count").asInt() + " controls match, and the step needs one";
      case "disabled" ->
        it
            + (cause.isNull()
                ? " is disabled"
                : " is inside the disabled " + ControlText.brief(cause));
      case "busyControl" ->
        it + (cause.isNull() ? " is busy" : " is inside the busy " + ControlText.brief(cause));
      case "readOnly" -> it + " is read-only";
      case "behindModal" -> "it is behind the modal " + ControlText.withSelector(cause);
      case "covered" -> "it is covered by " + ControlText.withSelector(cause);
      case "offScreen" -> "it has no area on the screen, even after scrolling";
      case "notAField" ->
        ControlText.withSelector(details.get("subject")) + " has no single field to type into";
      case "noFocus" -> "it did not take the focus, which is on " + ControlText.brief(cause);
      case "noFileInput" -> ControlText.withSelector(details.get("subject")) + " has no file input";
      case "notAFrame" -> ControlText.withSelector(details.get("subject")) + " is not a frame";
      case "unknownMember" ->
        details.get("type").asString() + " has no " + details.get("what").asString() + " " + name
            + nearest(details);
      case "unknownView" -> "the app has no view " + name + nearest(details);
      case "unknownType" -> "UI5 knows no type " + name + nearest(details);
      case "unknownRoute" -> "the router has no route " + name + nearest(details);
      case "unknownKey" -> "no resource bundle has the key " + name;
      case "unknownComponent" ->
        details.get("name").isNull()
            ? "the page has no component"
            : "there is no component " + name + nearest(details);
      case "ambiguousComponent" ->
        "several components match; name one by its ID: " + details.get("ids");
      case "noRouter" -> "the component has no router";
      case "noModel" -> "it has no " + model(details);
      case "noContext" -> "it has no binding context in the " + model(details);
      case "noHistory" -> "there is no page to go forward to";
      case "nothingRendered" ->
        (details.get("ui5").asBoolean() ? "UI5 shows no control at all" : "the page has no UI5")
            + ", so a control's absence proves nothing";
      case "badCss" -> name + " is not a valid CSS selector";
      case "scriptError" -> "a script threw " + text;
      case "blankPage" -> "the window is blank";
      case "errorPage" ->
        "the browser could not load the page" + (text.isEmpty() ? "" : ": " + text);
      case "bootstrapFailed" ->
        "UI5 could not be loaded from " + details.get("url").asString();
      case "componentFailed" -> "the component did not start: " + text;
      case "nativeDialog" ->
        "a native dialog" + (text.isEmpty() ? "" : " that says " + Words.literal(text))
            + " blocks the page; answer it through opa.nativeDialog()";
      case "browserGone" -> "the browser has crashed or was closed (" + text + ")";
      case "windowClosed" -> "the window has been closed";
      case "noAnswer" ->
        "the page does not answer: a script never ends, or the server does not send it";
      case "driverError" -> "the driver reports " + text;
      default -> "the page kept being replaced";
    };
  }

  private static String model(Value details) {
    return details.get("name").is("") ? "default model" : "model " + details.get("name");
  }

  private static String nearest(Value details) {
    List<String> nearest =
        Words.nearest(details.get("name").asString(), details.get("known").asStrings(), 3);
    return nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest);
  }
}
