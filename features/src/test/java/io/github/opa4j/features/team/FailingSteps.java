package io.github.opa4j.features.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.steps.JourneyContext;
import io.github.opa4j.features.internal.steps.Parameters;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs a built-in step and expects it to fail, so that one page load serves many failures. */
public class FailingSteps {
  private final StepMatcher matcher = new StepMatcher();
  private final Journey journey;
  private final ExpressionFactory expressions;

  public FailingSteps(Journey journey) {
    this.journey = journey;
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ENGLISH);
    Parameters.of(() -> journey).forEach(types::defineParameterType);
    expressions = new ExpressionFactory(types);
  }

  @Given("steps may take {int} ms")
  public void limit(int millis) {
    journey.switchTo(journey.session().withTimeout(Duration.ofMillis(millis)));
  }

  @Then("^`([^`]+)` fails with `([^`]+)`$")
  public void fails(String step, String message) {
    expect(step, List.of(), message);
  }

  @Then("^`([^`]+)` fails with `([^`]+)`:$")
  public void failsWithTable(String step, String message, DataTable table) {
    expect(step, List.of(table), message);
  }

  private void expect(String step, List<DataTable> table, String message) {
    // The run's short timeout is for the step to fail in, not for the page to settle in.
    journey.session().withTimeout(Duration.ofSeconds(30)).hash();
    assertThatThrownBy(() -> run(step, table))
        .rootCause()
        .isInstanceOfAny(
            AssertionError.class, IllegalArgumentException.class, IllegalStateException.class)
        .satisfies(
            failure -> assertThat(failure.getMessage().replaceAll(" +", " ")).contains(message));
  }

  public void run(String step, List<DataTable> table) throws ReflectiveOperationException {
    Vocabulary.Entry entry = matcher.matching(step).get(0);
    Method method = entry.method();
    Stream<?> arguments =
        expressions.createExpression(entry.pattern()).match(step).orElseThrow().stream()
            .map(Argument::getValue);
    Constructor<?> constructor = method.getDeclaringClass().getConstructors()[0];
    Object steps = constructor.newInstance(Stream.of(constructor.getParameterTypes())
        .map(type -> type == Journey.class ? journey : new JourneyContext(journey))
        .toArray());
    method.invoke(steps, Stream.concat(arguments, table.stream()).toArray());
  }
}
