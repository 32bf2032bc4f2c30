package io.github.opa4j;

import io.github.opa4j.internal.text.SelectorText;
import io.github.opa4j.support.text.Words;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the page agent's description of a control or DOM element. */
final class ControlText {
  private ControlText() {}

  /** Returns its selector to paste, and what it is. */
  static String withSelector(Value control) {
    String text = control.get("text").asString();
    String type = control.get("type").asString();
    String selector =
        control.get("selector").isNull() ? "" : SelectorText.asJava(control.get("selector"));
    String what = Stream.of(type, text.isEmpty() ? "" : Words.literal(text))
        .filter(part -> !part.isEmpty() && !selector.contains(part))
        .collect(Collectors.joining(" "));
    return selector.isEmpty() || what.isEmpty() ? selector + what : selector + " (" + what + ")";
  }

  static String whyHidden(Value hidden) {
    Value cause = hidden.get("cause");
    String who = cause.isNull() ? "it" : brief(cause);
    return switch (hidden.get("how").asString()) {
      case "visibleFalse" -> "hidden: " + who + " has visible=false";
      case "closed" -> "hidden: " + who + " is closed";
      case "overflow" -> "hidden in a toolbar's overflow";
      case "otherPage" -> "hidden: " + who + " is not the page that is shown";
      case "style" -> "hidden: " + who + " has " + hidden.get("rule").asString();
      case "collapsed" -> "hidden: " + who + " has no width or height";
      default -> "not rendered";
    };
  }

  /** Leaves out the text, which for a container is all that it holds. */
  static String brief(Value control) {
    return control.get("selector").isNull()
        ? control.get("type").asString()
        : SelectorText.asJava(control.get("selector"));
  }
}
