package io.github.opa4j.features.mutants;

import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.StepFailure;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.team.FailingSteps;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.opentest4j.TestAbortedException;

/** Tries mutants between the steps of their original. One that fails has changed nothing. */
public class MutantSteps {
  static final List<Mutant> MUTANTS = new CopyOnWriteArrayList<>();
  static final Set<Mutant> UNDECIDED = ConcurrentHashMap.newKeySet();
  static final Set<Mutant> FAILED = ConcurrentHashMap.newKeySet();

  /** With a time of its own, a step waits on an idle page too. */
  private static final Duration TO_PASS = Duration.ofSeconds(20);

  private static final Script SPOIL =
      Script.module(MutantSteps.class, "/mutants/targets.js", "spoil");
  private static final Script MEND =
      Script.module(MutantSteps.class, "/mutants/targets.js", "mend");

  private final Journey journey;
  private final FailingSteps steps;
  private final List<Mutant> justFailed = new ArrayList<>();
  private boolean spoilt;

  public MutantSteps(Journey journey) {
    this.journey = journey;
    this.steps = new FailingSteps(journey);
  }

  @When("the next step has its time")
  public void allowTime() {
    journey.switchTo(journey.opa().withTimeout(TO_PASS));
  }

  @When("steps give up on an idle page")
  public void allowLessTime() {
    journey.switchTo(journey.opa().withTimeout(Hunt.TIMEOUT));
  }

  @When("the page has come to rest")
  public void settle() {
    allowTime();
    try {
      journey.opa().hash();
    } catch (StepFailure e) {
      if (!e.problem().kind().equals("nativeDialog")) {
        throw e;
      }
    }
  }

  @When("{control} is spoilt for mutant {int}")
  public void spoil(Control target, int number) {
    Opa opa = journey.opa().withTimeout(TO_PASS);
    // Only a step that needs one control takes what merely looks like it.
    if (opa.findAll(target.selector()).count() == 0 && target.isVisible()) {
      opa.find(target.selector()).read(SPOIL.with(MUTANTS.get(number).change()));
    }
    opa.findAll(target.selector()).read(SPOIL.with(MUTANTS.get(number).change()));
    opa.findAll(target.selector().includingHidden())
        .read(SPOIL.with(MUTANTS.get(number).change()));
    spoilt = true;
  }

  @When("mutant {int} is tried")
  public void attempt(int number) throws ReflectiveOperationException {
    Mutant mutant = MUTANTS.get(number);
    allowLessTime();
    UNDECIDED.add(mutant);
    if (fails(mutant)) {
      justFailed.add(mutant);
    } else if (!mutant.line().isCheck() || mutant.line().text().matches(".*(toast|download).*")) {
      justFailed.forEach(UNDECIDED::remove);
      throw new TestAbortedException("It may have changed the page");
    }
    settle();
    if (spoilt) {
      journey.opa().read(MEND);
      spoilt = false;
    }
  }

  /** The failures count only now, since they would prove nothing on a page that they had disturbed. */
  @When("the original has passed")
  public void confirm() {
    FAILED.addAll(justFailed);
    justFailed.clear();
  }

  private boolean fails(Mutant mutant) throws ReflectiveOperationException {
    List<List<String>> table = mutant.line().table();
    try {
      steps.run(
          mutant.line().text(), table.isEmpty() ? List.of() : List.of(DataTable.create(table)));
      return false;
    } catch (InvocationTargetException
        | CucumberExpressionException
        | IllegalArgumentException
        | AssertionError e) {
      return !ranOutOfTime(e);
    }
  }

  /** A step that was still under way has not been shown to be wrong. */
  private static boolean ranOutOfTime(Throwable error) {
    return error.getCause() instanceof StepFailure failure
        && (failure.problem().kind().matches("busy|noAnswer|neverHit|covered|offScreen")
            || !failure.problem().evidence().get("busyWith").asList().isEmpty());
  }
}
