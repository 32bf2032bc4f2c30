package io.github.opa4j.features.internal.live;

import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.github.opa4j.features.internal.advice.PageAdvice;
import io.github.opa4j.features.internal.advice.StepAdvice;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.steps.Parameters;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Runs steps in the scenario that is under way. As in a run, a team's own step wins, then a built-in
 * one, and then a built-in one in other words.
 */
public final class LiveSteps {
  private final GlueNotes glue;
  private final Lookup objects;
  private final Arguments arguments;
  private final StepMatcher builtIn;
  private final Map<String, Optional<Match>> matches = new HashMap<>();

  private record Match(StepDefinition definition, String text) {}

  public LiveSteps(GlueNotes glue, Lookup objects) {
    this.glue = glue;
    this.objects = objects;
    arguments = new Arguments(glue, Parameters.of(this::journey));
    builtIn = new StepMatcher(arguments.expressions);
  }

  public Journey journey() {
    return objects.getInstance(Journey.class);
  }

  /** Says whether a text without its keyword is a step. */
  public boolean knows(String text) {
    return match(text).isPresent();
  }

  /** Says whether a text is a step that takes a data table or a doc string. */
  public boolean needsBlock(String text) {
    return match(text)
        .filter(each -> arguments.needsBlock(each.definition(), each.text()))
        .isPresent();
  }

  /** Returns the keyword that the step list has for a text, and nothing for a team's own step. */
  public Optional<String> listedKeyword(String text) {
    return match(text)
        .flatMap(each -> Vocabulary.entries().stream()
            .filter(entry -> entry.pattern().equals(each.definition().getPattern()))
            .filter(entry -> !glue.teamsSteps().contains(each.definition()))
            .map(entry -> entry.keyword() + " ")
            .findFirst());
  }

  /** Returns the patterns of a team's own steps. */
  public List<String> teamsPatterns() {
    return glue.teamsPatterns();
  }

  /** Throws what the step throws, and {@link NoStep} with advice if there is none. */
  public void run(TypedStep step) {
    Match match = match(step.line().text()).orElseThrow(() -> undefined(step));
    journey()
        .as(
            step.line(),
            () -> unwrapping(() ->
                match.definition().execute(arguments.of(match.definition(), match.text(), step))));
  }

  private NoStep undefined(TypedStep step) {
    return new NoStep(
        PageAdvice.checked(new StepAdvice(builtIn).on(step.line()), step.line(), journey())
            .toString(),
        null);
  }

  private Optional<Match> match(String text) {
    return matches.computeIfAbsent(text, this::find);
  }

  private Optional<Match> find(String text) {
    List<StepDefinition> own = glue.teamsSteps().stream()
        .filter(step -> arguments.expressionOf(step).getRegexp().matcher(text).matches())
        .toList();
    if (own.isEmpty()) {
      return builtIn.read(text).map(read -> new Match(builtInFor(read), read));
    }
    List<StepDefinition> spelt =
        own.stream().filter(step -> !step.getPattern().contains("{control}")).toList();
    if (own.size() > 1 && spelt.size() != 1) {
      throw new NoStep(
          own.stream()
              .map(StepDefinition::getLocation)
              .collect(Collectors.joining("\n  ", "Several steps match it:\n  ", "")),
          null);
    }
    return Optional.of(new Match((spelt.isEmpty() ? own : spelt).get(0), text));
  }

  private StepDefinition builtInFor(String text) {
    String pattern = builtIn.matching(text).get(0).pattern();
    return glue.steps().stream()
        .filter(step -> step.getPattern().equals(pattern))
        .findFirst()
        .orElseThrow();
  }

  /** Throws what a method of the glue has thrown, without Cucumber's wrappers. */
  static void unwrapping(Runnable glue) {
    try {
      glue.run();
    } catch (CucumberExpressionException | CucumberInvocationTargetException wrapper) {
      Throwable cause = wrapper;
      while (cause.getCause() != null
          && (cause instanceof CucumberExpressionException
              || cause instanceof CucumberInvocationTargetException)) {
        cause = cause.getCause();
      }
      if (cause instanceof Error error) {
        throw error;
      }
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(cause.toString(), cause);
    }
  }
}
