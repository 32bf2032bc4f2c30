package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.github.opa4j.features.internal.live.GlueNotes;
import io.github.opa4j.features.internal.steps.Parameters;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Whose each written step is. Cucumber knows no precedence, so this settles it beforehand: a team's own
 * step wins, then a built-in one, and then a built-in one in other words.
 */
final class Readings {
  /** By the name of a parameter type, the steps in which it must not match. */
  final Map<String, Set<String>> leftAlone = new HashMap<>();

  final Map<String, Vocabulary.Entry> rephrased = new LinkedHashMap<>();
  final Set<String> undefined = new LinkedHashSet<>();

  Readings(List<Pickle> scenarios, GlueNotes glue) {
    ExpressionFactory factory;
    List<Expression> teams;
    try {
      factory = StepMatcher.expressionsWith(
          Stream.concat(Parameters.idle().stream(), glue.types().stream()).toList());
      teams = glue.teamsPatterns().stream().map(factory::createExpression).toList();
    } catch (CucumberExpressionException | PatternSyntaxException toldByCucumber) {
      return;
    }
    StepMatcher builtIn = new StepMatcher(factory);
    scenarios.stream()
        .flatMap(scenario -> scenario.getSteps().stream())
        .map(step -> step.getText())
        .distinct()
        .forEach(text -> read(text, teams, builtIn));
  }

  private void read(String text, List<Expression> teams, StepMatcher builtIn) {
    List<String> own = teams.stream()
        .filter(step -> step.getRegexp().matcher(text).matches())
        .map(Expression::getSource)
        .toList();
    int rivals = own.size() + builtIn.matching(text).size();
    if (rivals == 0) {
      builtIn
          .read(text)
          .ifPresentOrElse(
              step -> rephrased.put(text, builtIn.matching(step).get(0)),
              () -> undefined.add(text));
    } else if (rivals > 1 && !own.isEmpty()) {
      leaveTo(own, text);
    }
  }

  /** Among a team's steps, one that spells its words out wins against one with a {@code {control}}. */
  private void leaveTo(List<String> patterns, String text) {
    for (ParameterType<?> type : Parameters.idle()) {
      if (!patterns.stream().allMatch(pattern -> pattern.contains("{" + type.getName() + "}"))) {
        leftAlone.computeIfAbsent(type.getName(), name -> new LinkedHashSet<>()).add(text);
      }
    }
  }
}
