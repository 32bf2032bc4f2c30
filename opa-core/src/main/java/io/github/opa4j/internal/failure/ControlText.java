package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;

/** Words what the page agent says of a control beyond its name. */
public final class ControlText {
  private ControlText() {}

  /** Describes a match or a near miss, with what it has in place of what was asked for. */
  static String candidate(Value miss, Voice voice) {
    String line = voice.describe(miss);
    Value has = miss.get("has");
    if (!miss.get("matcher").isNull() && !line.contains(has.toString())) {
      line += switch (miss.get("matcher").asString()) {
        case "view" -> ", in the view " + has;
        case "component" -> "";
        default -> ", has " + Words.shortened(has.toString(), 80);
      };
    }
    return miss.get("hidden").isNull() ? line : line + ", " + whyHidden(miss.get("hidden"), voice);
  }

  public static String whyHidden(Value hidden, Voice voice) {
    Value cause = hidden.get("cause");
    String who = cause.isNull() ? "it" : voice.name(cause);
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
}
