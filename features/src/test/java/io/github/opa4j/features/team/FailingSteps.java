package io.github.opa4j.features.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.github.opa4j.Opa;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.JourneyContext;
import io.github.opa4j.features.internal.steps.StepRunner;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a built-in step and expects it to fail, so that one page load serves many failures. */
public class FailingSteps {
  private static final String JAVA =
      "\\b(id|type|kind|name|text|label|css|and|within|inView|nth)\\([\"\\w]|\\bopa\\.\\w+\\(";

  private final Journey journey;
  private final StepRunner runner;
  private final Map<Class<?>, Object> glue = new HashMap<>();

  public FailingSteps(Journey journey) {
    this.journey = journey;
    runner = new StepRunner(() -> journey, type -> glue.computeIfAbsent(type, this::instanceOf));
  }

  private Object instanceOf(Class<?> type) {
    Constructor<?> constructor = type.getConstructors()[0];
    try {
      return constructor.newInstance(Stream.of(constructor.getParameterTypes())
          .map(each -> each == Journey.class ? journey : new JourneyContext(journey))
          .toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Given("steps may take {int} ms")
  public void limit(int millis) {
    journey.switchTo(journey.session().withTimeout(Duration.ofMillis(millis)));
  }

  @Then("^`([^`]+)` fails with `([^`]+)`$")
  public void fails(String step, String message) {
    assertThat(failureOf(step, List.of())).contains(message);
  }

  @Then("^`([^`]+)` fails with `([^`]+)`:$")
  public void failsWithTable(String step, String message, DataTable table) {
    assertThat(failureOf(step, List.of(table))).contains(message);
  }

  @Then("^`([^`]+)` cannot be mended, and says `([^`]+)`$")
  public void hasNoMend(String step, String message) {
    assertThat(failureOf(step, List.of()).replace("\n", ""))
        .contains(message)
        .doesNotContain("Try:");
  }

  /** Every line that the failure proposes is pasted, and must pass. */
  @Then("^`([^`]+)` is mended as `([^`]+)`$")
  public void isMended(String step, String best) throws InvocationTargetException {
    String failure = failureOf(step, List.of());
    List<String> mends = Pattern.compile("(?m)^ Try: But (.*)")
        .matcher(failure)
        .results()
        .map(found -> found.group(1))
        .toList();
    assertThat(mends).as(failure).startsWith(best);
    Opa hasty = journey.opa();
    journey.switchTo(journey.session().withTimeout(Duration.ofSeconds(15)));
    for (String mend : mends) {
      runner.run(mend, List.of());
    }
    journey.switchTo(hasty);
  }

  @Then("^`([^`]+)` is mended with `([^`]+)` for `([^`]+)`:$")
  public void hasTableMended(String step, String shown, String written, DataTable table)
      throws InvocationTargetException {
    List<List<String>> mended = table.cells().stream()
        .map(row -> row.stream().map(cell -> cell.replace(written, shown)).toList())
        .toList();
    assertThat(failureOf(step, List.of(table)))
        .contains("Try: " + new Line("But ", step, mended).toString().replaceAll(" +", " "));
    Opa hasty = journey.opa();
    journey.switchTo(journey.session().withTimeout(Duration.ofSeconds(15)));
    runner.run(step, List.of(DataTable.create(mended)));
    journey.switchTo(hasty);
  }

  public void run(String step, List<DataTable> table) throws ReflectiveOperationException {
    runner.run(step, table);
  }

  private String failureOf(String step, List<DataTable> table) {
    // The run's short timeout is for the step to fail in, not for the page to settle in.
    journey.session().withTimeout(Duration.ofSeconds(30)).hash();
    List<Throwable> thrown = new ArrayList<>();
    journey.as(
        new Line(
            "But ", step, table.stream().flatMap(each -> each.cells().stream()).toList()),
        () -> thrown.add(catchThrowable(() -> runner.run(step, table))));
    assertThat(thrown.get(0))
        .isInstanceOf(InvocationTargetException.class)
        .cause()
        .isInstanceOfAny(
            AssertionError.class, IllegalArgumentException.class, IllegalStateException.class);
    String message = thrown.get(0).getCause().getMessage().replaceAll(" +", " ");
    assertThat(message).doesNotContainPattern(JAVA);
    return message;
  }
}
