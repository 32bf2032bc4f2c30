package io.github.opa4j.features.internal.advice;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A text that a step has, and what the page has in its place. */
record Swap(String written, String shown) {
  /** For an option, column, tab, view or the like, whose problem lists those that there are. */
  static Stream<Swap> ofItems(Value details) {
    if (!(details.get("name").asObject() instanceof String name)) {
      return Stream.empty();
    }
    Stream<String> known = details.get("known").asStrings().stream()
        .map(each -> name.contains(".") ? each : each.substring(each.lastIndexOf('.') + 1));
    List<String> items =
        Stream.concat(details.get("items").asStrings().stream(), known).toList();
    return items.contains(name)
        ? Stream.empty()
        : Slips.near(name, items).map(item -> new Swap(name, item));
  }

  static Stream<Swap> ofValues(Problem problem) {
    String expected = problem.expected().orElse("");
    return ofValues(
        Words.literalsIn(expected),
        expected.startsWith("has the row ")
            ? problem.evidence().get("texts").asStrings()
            : Words.literalsIn(problem.actual().orElse("")));
  }

  /** Another number is another value, which only the writer can judge. */
  static Stream<Swap> ofValues(List<String> values, List<String> shown) {
    return values.stream()
        .filter(value -> !shown.contains(value))
        .flatMap(value -> Slips.near(value, shown)
            .filter(other -> !other.endsWith("…") && digitsOf(other).equals(digitsOf(value)))
            .map(other -> new Swap(value, other)));
  }

  /** For a control whose name alone can be mended. */
  static Stream<Swap> ofNames(Value evidence) {
    return evidence.get("mends").asList().stream()
        .flatMap(mend -> ofName(evidence.get("asked"), mend).stream());
  }

  /** Empty if the mend needs more than another name, or would mean the opposite. */
  static Optional<Swap> ofName(Value asked, Value mend) {
    return Optional.of(mend)
        .filter(each -> !each.get("name").isNull() && each.get("kind").equals(asked.get("kind")))
        .map(each -> new Swap(asked.get("name").asString(), each.get("name").asString()))
        .filter(swap -> !Slips.areOpposites(swap.written, swap.shown));
  }

  private static String digitsOf(String text) {
    return text.replaceAll("\\D", "");
  }
}
