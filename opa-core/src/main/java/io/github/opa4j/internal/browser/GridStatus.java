package io.github.opa4j.internal.browser;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.Platform;
import org.openqa.selenium.WebDriverException;

/** The slots of a Selenium Grid, as its {@code /status} lists them. */
record GridStatus(List<Value> slots) {
  static final String DOWNLOADS = "se:downloadsEnabled";

  /** Returns nothing for the status of something else, such as a vendor's cloud. */
  static Optional<GridStatus> of(Value answer) {
    Value nodes = answer.get("value").get("nodes");
    return nodes.isList()
        ? Optional.of(new GridStatus(nodes.asList().stream()
            .filter(node -> !node.get("availability").asString().matches("DOWN|DRAINING"))
            .flatMap(node -> node.get("slots").asList().stream())
            .map(slot -> slot.get("stereotype"))
            .toList()))
        : Optional.empty();
  }

  /** Goes by the rules of the Grid's default matcher. */
  List<Value> slotsFor(Value wanted) {
    return slots.stream().filter(slot -> matches(slot, wanted)).toList();
  }

  private static boolean matches(Value slot, Value wanted) {
    return isSame(slot, wanted, "browserName")
        && isVersion(
            slot.get("browserVersion").asString(), wanted.get("browserVersion").asString())
        && isPlatform(
            slot.get("platformName").asString(), wanted.get("platformName").asString())
        && labelsOf(slot).allMatch(label -> isSame(slot, wanted, label))
        && (!wanted.get(DOWNLOADS).is(true) || slot.get(DOWNLOADS).is(true));
  }

  private static boolean isSame(Value slot, Value wanted, String name) {
    return slot.get(name).isNull()
        || wanted.get(name).isNull()
        || slot.get(name).toString().equalsIgnoreCase(wanted.get(name).toString());
  }

  private static boolean isVersion(String offered, String wanted) {
    return wanted.isEmpty()
        || wanted.equals("stable")
        || (offered + ".").startsWith(wanted + ".")
        || (wanted + ".").startsWith(offered + ".");
  }

  private static boolean isPlatform(String offered, String wanted) {
    try {
      return wanted.isEmpty()
          || wanted.equalsIgnoreCase("any")
          || offered.equalsIgnoreCase(wanted)
          || Platform.fromString(offered).is(Platform.fromString(wanted));
    } catch (WebDriverException unknownName) {
      // The Grid passes over a name that it does not know.
      return true;
    }
  }

  /** Returns the names of a team's own capabilities that choose a node. */
  private static Stream<String> labelsOf(Value capabilities) {
    return capabilities.asMap().keySet().stream()
        .filter(name -> name.matches("(?i)(?!goog:|moz:|ms:|safari:|se:|.*options).+:.+"))
        .sorted();
  }

  /** Words what a slot has, or a request asks for. */
  static String describe(Value capabilities) {
    String platform = capabilities.get("platformName").asString();
    String[] parts = {
      capabilities.get("browserName").asString(),
      capabilities.get("browserVersion").asString(),
      platform.isEmpty() ? "" : "on " + platform,
      labelsOf(capabilities)
          .map(label -> label + "=" + capabilities.get(label))
          .collect(Collectors.joining(" ")),
      capabilities.get(DOWNLOADS).is(true) ? "with managed downloads" : ""
    };
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }

  String offers() {
    Map<String, Long> kinds = slots.stream()
        .collect(Collectors.groupingBy(GridStatus::describe, TreeMap::new, Collectors.counting()));
    return kinds.isEmpty()
        ? "nothing, since no node is up"
        : kinds.entrySet().stream()
            .map(kind ->
                kind.getKey() + " (" + Words.count(kind.getValue().intValue(), "slot") + ")")
            .collect(Collectors.joining(", "));
  }
}
