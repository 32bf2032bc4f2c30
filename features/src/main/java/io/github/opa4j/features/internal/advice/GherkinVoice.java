package io.github.opa4j.features.internal.advice;

import io.github.opa4j.Value;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.Phrase;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Words failures for someone who writes steps, not Java. */
public final class GherkinVoice implements Voice {
  private final Supplier<Optional<Line>> running;

  public GherkinVoice(Supplier<Optional<Line>> running) {
    this.running = running;
  }

  /** The page has a phrase only for what is within reach. */
  @Override
  public String name(Value control) {
    if (!control.get("gherkin").isNull()) {
      return control.get("gherkin").asString();
    }
    String kind = control.get("kind").isNull() ? "control" : control.get("kind").asString();
    return control.get("selector").get("criteria").asList().stream()
        .map(Value::asList)
        .filter(criterion -> criterion.get(0).asString().matches("id|label|text|tooltip"))
        .map(criterion -> criterion.get(1).asString())
        .findFirst()
        .or(() -> Optional.of(control.get("text").asString()).filter(text -> !text.isEmpty()))
        .map(name -> "the " + Grammar.quoted(name) + " " + kind)
        .orElseGet(
            () -> "a nameless " + (kind.equals("control") ? control.get("type").asString() : kind));
  }

  @Override
  public String describe(Value control) {
    String text = control.get("text").asString();
    String name = name(control);
    return text.isEmpty() || name.contains(Grammar.quoted(text))
        ? name
        : name + " (" + Words.literal(text) + ")";
  }

  @Override
  public boolean knowsSelectors() {
    return false;
  }

  @Override
  public Optional<String> word(Problem problem) {
    Value details = problem.details();
    Value text = details.get("text");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noPage" -> "no page is open; start with the step: Given the app is open";
          case "nativeDialog" ->
            "a native alert" + (text.is("") ? "" : " that says " + text)
                + " blocks the page; accept or dismiss it first";
          case "noScope" -> "nothing matches " + details.get("scope").asString();
          case "noPosition" ->
            "there is no " + Phrase.ordinal(details.get("index").asInt()) + " one, only "
                + details.get("count");
          case "severalRows" -> details.get("count") + " rows match, and the step needs one";
          default -> null;
        });
  }

  @Override
  public List<String> mends(Problem problem) {
    return running.get().stream()
        .flatMap(line -> Stream.concat(
            Mends.of(line.text(), problem).stream().map(line::saying),
            TableMends.of(line, problem).stream()))
        .map(Line::toString)
        .toList();
  }
}
