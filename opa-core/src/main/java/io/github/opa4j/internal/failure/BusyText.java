package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Words what kept a page from being idle. */
final class BusyText {
  private static final int MOST_REASONS = 3;

  private BusyText() {}

  static List<String> of(List<Value> reasons) {
    List<String> lines = new ArrayList<>();
    reasons.stream()
        .sorted(Comparator.comparing(BusyText::age).reversed())
        .limit(MOST_REASONS)
        .forEach(reason -> lines.add(line(reason)));
    if (reasons.size() > MOST_REASONS) {
      lines.add("and " + (reasons.size() - MOST_REASONS) + " more");
    }
    if (reasons.stream().anyMatch(reason -> reason.get("kind").is("request"))) {
      lines.add("(if it is meant to stay open, use opa.ignoreRequests or withoutIdleWait)");
    }
    return lines;
  }

  private static Duration age(Value reason) {
    return Duration.ofMillis(reason.get("age").isNull() ? 0 : reason.get("age").asInt());
  }

  private static String line(Value reason) {
    String since = ", for " + Words.duration(age(reason));
    return switch (reason.get("kind").asString()) {
      case "request" -> request(reason) + since;
      case "script" -> "loading the script " + reason.get("url").asString() + since;
      case "style" -> "loading the style sheet " + reason.get("url").asString() + since;
      case "timer" ->
        "a timer of " + reason.get("delay").asString() + " ms: "
            + Words.shortened(reason.get("source").asString(), 100);
      case "loading" -> "loading the page";
      case "boot" -> "starting UI5";
      case "component" -> "starting the component" + since;
      case "rendering" -> "rendering";
      case "transition" -> "a transition of " + reason.get("id").asString();
      case "animation" -> "an animation of " + reason.get("id").asString();
      case "busyDialog" -> "a busy dialog or indicator that blocks the whole page";
      case "frame" -> "animation frames" + since;
      default -> reason.get("kind").asString() + since;
    };
  }

  private static String request(Value request) {
    String url = request.get("url").asString();
    String service = url.substring(0, url.replaceFirst("\\?.*", "").lastIndexOf('/') + 1);
    List<String> parts = request.get("parts").asList().stream()
        .map(part ->
            part.get("method").asString() + " " + part.get("url").asString().replace(service, ""))
        .toList();
    return request.get("method").asString() + " " + Words.shortened(url, 150)
        + (parts.isEmpty() ? "" : " with " + Words.shortened(String.join(", ", parts), 150));
  }
}
