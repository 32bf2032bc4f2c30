package io.github.opa4j.features.internal.advice;

import io.github.opa4j.Opa;
import io.github.opa4j.StepFailure;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.Scope;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.spi.Explanation;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the advice on an undefined step against the page that the steps before it have left. */
public final class PageAdvice {
  private static final Pattern CONTROL =
      Pattern.compile("(?<!\")(" + Grammar.CONTROL + ")(?![\\p{L}]| \")|" + Grammar.QUOTED);

  private PageAdvice() {}

  public static Advice checked(Advice advice, Line written, Journey journey) {
    if (advice.mends().isEmpty() || !journey.isOpen()) {
      return advice;
    }
    Line mended =
        written.saying(advice.mends().get(0).substring(written.keyword().length()));
    String plain = new StepMatcher().read(mended.text()).orElse(mended.text());
    Optional<String> phrase = CONTROL
        .matcher(plain)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .findFirst();
    if (phrase.isEmpty() || plain.startsWith("I do not ")) {
      return advice;
    }
    Opa patient = journey.opa();
    try {
      journey.awaitIdle();
      journey.switchTo(patient.withTimeout(Duration.ofSeconds(1)));
      journey.as(mended, () -> Scope.of(phrase.get(), journey).lookAt(plain.startsWith("I see ")));
      return advice;
    } catch (StepFailure failure) {
      List<String> mends = factsOf(failure, "Try");
      String missing = "Mended, it would fail: " + failure.explanation().summary() + ".";
      return new Advice(
          mends.isEmpty()
              ? (advice.cause() + " " + missing + reachable(failure)).strip()
              : advice.cause(),
          mends);
    } finally {
      journey.switchTo(patient);
    }
  }

  private static String reachable(StepFailure failure) {
    return factsOf(failure, "In reach").stream()
        .map(lines -> "\nIn reach:\n" + lines.indent(2))
        .collect(Collectors.joining());
  }

  private static List<String> factsOf(StepFailure failure, String label) {
    return failure.explanation().facts().stream()
        .filter(fact -> fact.label().equals(label))
        .map(Explanation.Fact::text)
        .toList();
  }
}
