package io.github.opa4j.features.internal.steps;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Runs axe-core, from its jar, and words the violations by control. */
final class Accessibility {
  private static final Script HAS_AXE =
      Script.module(Accessibility.class, "accessibility.js", "hasAxe");
  private static final Script VIOLATIONS =
      Script.module(Accessibility.class, "accessibility.js", "violations");
  private static final List<String> TAGS =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
  private static final int MOST_PER_RULE = 5;

  private Accessibility() {}

  static void check(Control area, List<String> exceptRules) {
    Opa opa = area.opa();
    opa.step("check that " + area + " has no accessibility violations", () -> {
      if (!opa.read(HAS_AXE).asBoolean()) {
        // The library is a program, and a script has to be a function.
        opa.read(Script.of("function () {" + axeSource() + "\n}"));
      }
      List<Value> broken = area.read(VIOLATIONS.with(TAGS, exceptRules)).asList();
      if (!broken.isEmpty()) {
        throw opa.failure("it breaks " + Words.count(broken.size(), "rule")
            + broken.stream().map(Accessibility::describe).collect(Collectors.joining()));
      }
    });
  }

  private static String describe(Value rule) {
    List<String> culprits = rule.get("culprits").asStrings();
    StringBuilder text = new StringBuilder("\n  " + rule.get("id").asString() + " ("
        + rule.get("impact").asString() + "): " + rule.get("help").asString());
    culprits.stream().limit(MOST_PER_RULE).forEach(each -> text.append("\n    ").append(each));
    if (culprits.size() > MOST_PER_RULE) {
      text.append("\n    and ").append(culprits.size() - MOST_PER_RULE).append(" more");
    }
    return text.toString();
  }

  private static String axeSource() {
    try (InputStream in = Accessibility.class.getResourceAsStream("/axe.min.js")) {
      if (in == null) {
        throw new IllegalStateException(
            "axe.min.js is not on the class path. Add com.deque.html.axe-core:selenium.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
