package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.github.opa4j.features.internal.advice.Advice;
import io.github.opa4j.features.internal.advice.PageAdvice;
import io.github.opa4j.features.internal.advice.StepAdvice;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.mask.SecretGuesser;
import io.github.opa4j.support.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells of the written steps that have no definition. */
final class UndefinedSteps {
  private final WrittenScenarios scenarios;
  private final Set<String> texts;
  private final StepAdvice advice = new StepAdvice(new StepMatcher());

  UndefinedSteps(WrittenScenarios scenarios, Set<String> texts) {
    this.scenarios = scenarios;
    this.texts = texts;
  }

  /** Lists those of the scenarios that are due, before there is a page to check the advice on. */
  String listing(List<Pickle> due) {
    List<String> entries = due.stream()
        .flatMap(scenario -> in(scenario)
            .map(step -> entry(scenario, step, advice.on(lineOf(step)).told("Perhaps"))))
        .distinct()
        .toList();
    return entries.isEmpty()
        ? ""
        : Words.count(entries.size(), "step") + " cannot run:\n"
            + String.join("", entries).indent(2) + "\n";
  }

  /** Advises on those of a scenario that has ended, by their texts. The page is that of the first, if it got there. */
  Map<String, String> adviceAfter(TestCaseState state, Journey journey) {
    Map<String, String> told = new LinkedHashMap<>();
    scenarios.of(state).flatMap(this::in).forEach(step -> {
      Advice unchecked = advice.on(lineOf(step));
      boolean reached = told.isEmpty() && !state.isFailed();
      told.putIfAbsent(
          step.getText(),
          (reached ? PageAdvice.checked(unchecked, lineOf(step), journey) : unchecked).toString());
    });
    return told;
  }

  /** Returns the failure that takes the place of Cucumber's stubs in Java. */
  AssertionError failure(TestCaseState state, Map<String, String> told) {
    AssertionError failure = new AssertionError(scenarios
        .of(state)
        .flatMap(scenario ->
            in(scenario).map(step -> entry(scenario, step, told.getOrDefault(step.getText(), ""))))
        .collect(Collectors.joining())
        .stripTrailing());
    failure.setStackTrace(scenarios
        .of(state)
        .flatMap(this::in)
        .limit(1)
        .map(step -> new StackTraceElement("✽", "step", state.getUri().toString(), step.getLine()))
        .toArray(StackTraceElement[]::new));
    return failure;
  }

  /** Takes the Cucumber expression that a snippet is made from, which has lost the step's values. */
  String adviceOnExpression(String expression) {
    Pattern shape = Pattern.compile(Pattern.compile("(?<!\\\\)\\{\\w+}")
        .splitAsStream(expression + " ")
        .map(words -> Pattern.quote(words.replaceAll("\\\\([(){/\\\\])", "$1")))
        .collect(Collectors.joining(".*")));
    List<String> told = scenarios.all().stream()
        .flatMap(this::in)
        .filter(step -> shape.matcher(step.getText() + " ").matches())
        .map(step -> advice.on(lineOf(step)).told("Perhaps"))
        .distinct()
        .toList();
    return told.size() == 1 ? told.get(0) : new Advice("", List.of()).toString();
  }

  private Stream<Step> in(Pickle scenario) {
    return scenario.getSteps().stream().filter(step -> texts.contains(step.getText()));
  }

  private static Line lineOf(Step step) {
    return new Line(step.getKeyword(), step.getText());
  }

  private static String entry(Pickle scenario, Step step, String told) {
    String entry =
        Places.of(scenario.getUri(), step.getLine()) + ": " + lineOf(step) + "\n" + told.indent(2);
    List<String> secrets = Stream.of(step.getText(), told)
        .flatMap(text -> SecretGuesser.BY_WORDS.inStep(text).stream())
        .toList();
    return Words.forTerminal(new Mask(secrets).text(entry));
  }
}
