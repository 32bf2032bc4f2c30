package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition.HookType;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.Status;
import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.backend.discovery.GlueDiscoveryRequest;
import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.features.internal.advice.GherkinVoice;
import io.github.opa4j.features.internal.gherkin.ParsedFeatures;
import io.github.opa4j.features.internal.glue.Injection;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Plan;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.glue.RunObjects;
import io.github.opa4j.features.internal.live.GlueNotes;
import io.github.opa4j.features.internal.live.LiveSteps;
import io.github.opa4j.features.internal.prompt.PausePrompt;
import io.github.opa4j.features.internal.steps.Parameters;
import io.github.opa4j.features.internal.steps.StepRunner;
import io.github.opa4j.features.internal.versions.GlueSource;
import io.github.opa4j.features.internal.versions.PackagedGlue;
import io.github.opa4j.features.internal.versions.RequestedGlue;
import io.github.opa4j.reports.RunReport;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;

/** Adds the built-in steps, their hooks and the injectable objects to one worker's glue. */
final class OpaBackend implements Backend {
  private final Lookup lookup;
  private final Container container;
  private final Supplier<ClassLoader> classLoader;
  private WrittenScenarios written = new WrittenScenarios(List.of());
  private UndefinedSteps undefined = new UndefinedSteps(written, Set.of());
  private final RunningStep running = new RunningStep();
  private Optional<String> undefinedAdvice = Optional.empty();

  OpaBackend(Lookup lookup, Container container, Supplier<ClassLoader> classLoader) {
    this.lookup = lookup;
    this.container = container;
    this.classLoader = classLoader;
  }

  @Override
  public void loadGlue(Glue glue, GlueDiscoveryRequest teamGlue) {
    load(glue, new RequestedGlue(teamGlue));
  }

  @Override
  @SuppressWarnings("deprecation") // Cucumber 7 calls this one.
  public void loadGlue(Glue glue, List<URI> teamsPackages) {
    load(glue, new PackagedGlue(teamsPackages));
  }

  private void load(Glue glue, GlueSource teamGlue) {
    GlueNotes notes = GlueNotes.load(lookup, container, classLoader, glue, teamGlue);
    List<Pickle> scenarios = lookup instanceof RunObjects own
        ? own.plan.scenarios
        : ParsedFeatures.BY_CUCUMBER.scenarios();
    written = new WrittenScenarios(scenarios);
    Readings readings = new Readings(scenarios, notes);
    Parameters.of(this::journey, readings.leftAlone)
        .forEach(type -> glue.addParameterType(new BuiltInParameter(type)));
    if (knowsAllSteps()) {
      StepRunner runner = new StepRunner(this::journey, lookup::getInstance);
      readings.rephrased.forEach(
          (text, entry) -> glue.addStepDefinition(new RephrasedStep(text, entry, runner)));
      undefined = new UndefinedSteps(written, readings.undefined);
    }
    Supplier<Run> run;
    if (lookup instanceof RunObjects objects) {
      run = () -> objects.run;
      objects.plan.announce(() -> undefined.listing(scenarios));
    } else {
      run = PlatformRun::current;
      System.out.print(undefined.listing(ParsedFeatures.BY_CUCUMBER.takeDue()));
      glue.addBeforeAllHook(new Hooks.OfRun("Open opa4j's pools", PlatformRun::enter));
      glue.addAfterAllHook(new Hooks.OfRun("Close opa4j's pools", PlatformRun::leave));
    }
    glue.addBeforeHook(new Hooks.OfScenario(
        "Begin the journey", HookType.BEFORE, state -> begin(run.get(), state, notes)));
    glue.addAfterHook(new Hooks.OfScenario("End the journey", HookType.AFTER, this::end));
    running.follow(glue);
  }

  private void begin(Run run, TestCaseState state, GlueNotes notes) {
    Journey journey = journey();
    undefinedAdvice = Optional.empty();
    running.begin();
    Optional<Plan> plan =
        lookup instanceof RunObjects own ? Optional.of(own.plan) : Optional.empty();
    journey.pauseWith(new PausePrompt(
        () -> new LiveSteps(notes, lookup),
        () -> undefinedAdvice.or(() -> plan.map(own -> own.failures.get(Thread.currentThread()))),
        plan.flatMap(own -> own.terminal)));
    journey.begin(
        run, state.getUri(), new GherkinVoice(journey::line), () -> running.in(written, state));
  }

  private void end(TestCaseState state) {
    Map<String, String> advice;
    try {
      advice = undefined.adviceAfter(state, journey());
      if (state.getStatus() == Status.UNDEFINED && journey().pausesOnFailure()) {
        undefinedAdvice = Optional.ofNullable(undefined.failure(state, advice).getMessage());
      }
      RunReport.advise(advice);
    } finally {
      journey().end(state.isFailed() || undefinedAdvice.isPresent());
    }
    if (lookup instanceof RunObjects objects) {
      objects.plan.advice.putAll(advice);
    } else if (state.getStatus() == Status.UNDEFINED && !advice.isEmpty()) {
      throw undefined.failure(state, advice);
    }
  }

  /** Another backend, such as that of lambdas, may define any step, and tells nobody. */
  private boolean knowsAllSteps() {
    return ServiceLoader.load(BackendProviderService.class, classLoader.get()).stream()
        .allMatch(each -> each.type()
            .getName()
            .matches("io\\.(github\\.opa4j|cucumber\\.(java|picocontainer|spring|guice))\\..*"));
  }

  private Journey journey() {
    return lookup.getInstance(Journey.class);
  }

  @Override
  public void buildWorld() {
    Injection.started(lookup);
  }

  /** Abstract in Cucumber 7. */
  @Override
  public void disposeWorld() {}

  @Override
  public Snippet getSnippet() {
    return new AdviceSnippet(undefined);
  }
}
