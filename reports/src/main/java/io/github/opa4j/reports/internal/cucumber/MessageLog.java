package io.github.opa4j.reports.internal.cucumber;

import io.cucumber.messages.ProtocolVersion;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.StepDefinition;
import io.cucumber.messages.types.TestCase;
import io.cucumber.messages.types.TestStep;
import io.cucumber.messages.types.TestStepFinished;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Holds Cucumber's messages back until a scenario has ended and its secrets are known, then stores
 * them with the feature, pickle and definitions that they refer to.
 */
final class MessageLog {
  private final Run run;
  private final Features features;

  /** What has not been referred to yet, by its ID or its feature's URI. */
  private final Map<String, List<Envelope>> unreferenced = new HashMap<>();

  /** The ID that each worker's step last had. With lambdas as glue, every scenario gets new ones. */
  private final Map<List<Object>, String> definitions = new HashMap<>();

  private final Map<String, Pickle> pickles = new HashMap<>();
  private final Map<String, Set<String>> secretsByFeature = new HashMap<>();
  private final Set<String> parameterTypes = new HashSet<>();
  private final List<Object> ready = new ArrayList<>(List.of(meta()));
  private final Map<Thread, OpenCase> openCases = new HashMap<>();

  private record OpenCase(TestCase test, List<Object> messages, Set<String> secrets) {}

  MessageLog(Run run, Features features) {
    this.run = run;
    this.features = features;
  }

  void add(Envelope envelope) {
    if (envelope.getMeta().isPresent() || envelope.getTestRunStarted().isPresent()) {
      return;
    }
    envelope.getGherkinDocument().ifPresent(features::add);
    envelope.getPickle().ifPresent(this::note);
    envelope.getTestCase().ifPresent(this::begin);
    envelope.getStepDefinition().ifPresent(this::replace);
    envelope.getHook().ifPresent(hook -> unreferenced.remove(hook.getId()));
    Optional<String> key = keyOf(envelope);
    OpenCase open = openCases.get(Thread.currentThread());
    if (key.isPresent()) {
      unreferenced.computeIfAbsent(key.get(), unused -> new ArrayList<>()).add(envelope);
    } else if (envelope.getTestRunFinished().isPresent()) {
      // The report adds one start and one end for all processes.
      store(Set.of());
    } else if (open != null) {
      add(envelope, open);
    } else if (envelope
        .getParameterType()
        .map(type -> parameterTypes.add(type.getName()))
        .orElse(true)) {
      envelope.getTestRunHookStarted().ifPresent(started -> refer(started.getHookId()));
      ready.add(MessageTrees.of(envelope));
    }
  }

  private void replace(StepDefinition step) {
    Optional.ofNullable(
            definitions.put(List.of(Thread.currentThread(), step.getPattern()), step.getId()))
        .ifPresent(unreferenced::remove);
  }

  private void begin(TestCase test) {
    openCases.put(Thread.currentThread(), new OpenCase(test, new ArrayList<>(), new HashSet<>()));
    Optional.ofNullable(pickles.get(test.getPickleId()))
        .ifPresent(pickle -> features.begin(test.getId(), pickle));
  }

  private void add(Envelope envelope, OpenCase open) {
    Running.scenario().ifPresent(scenario -> {
      open.secrets().addAll(scenario.secrets());
      envelope
          .getTestStepFinished()
          .filter(step -> step.getTestStepResult().getStatus().name().equals("FAILED"))
          .ifPresent(step -> scenario
              .failureScreenshot()
              .ifPresent(png -> open.messages().add(attachment(step, png))));
    });
    open.messages().add(MessageTrees.of(envelope));
    if (envelope.getTestCaseFinished().isEmpty()) {
      return;
    }
    openCases.remove(Thread.currentThread());
    features.end(open.test().getId());
    Pickle pickle = pickles.get(open.test().getPickleId());
    if (pickle != null) {
      refer(pickle.getUri());
      refer(pickle.getId());
      open.secrets().addAll(secretsByFeature.getOrDefault(pickle.getUri(), Set.of()));
    }
    for (TestStep step : open.test().getTestSteps()) {
      step.getHookId().ifPresent(this::refer);
      step.getStepDefinitionIds().ifPresent(ids -> ids.forEach(this::refer));
    }
    ready.addAll(open.messages());
    store(open.secrets());
  }

  private static Optional<String> keyOf(Envelope envelope) {
    return envelope
        .getSource()
        .map(source -> source.getUri())
        .or(() -> envelope.getGherkinDocument().flatMap(document -> document.getUri()))
        .or(() -> envelope.getPickle().map(Pickle::getId))
        .or(() -> envelope.getStepDefinition().map(definition -> definition.getId()))
        .or(() -> envelope.getHook().map(hook -> hook.getId()));
  }

  private void note(Pickle pickle) {
    pickles.put(pickle.getId(), pickle);
    Set<String> secrets = secretsByFeature.computeIfAbsent(pickle.getUri(), uri -> new HashSet<>());
    pickle.getSteps().forEach(step -> secrets.addAll(Features.secretsIn(step)));
    run.addSecrets(secrets);
  }

  private void refer(String key) {
    Objects.requireNonNullElse(unreferenced.remove(key), List.<Envelope>of())
        .forEach(envelope -> ready.add(MessageTrees.of(envelope)));
  }

  private void store(Set<String> secrets) {
    run.addMessages(ready, secrets);
    ready.clear();
  }

  private static Object attachment(TestStepFinished step, byte[] png) {
    return Map.of(
        "attachment",
        Map.of(
            "testCaseStartedId", step.getTestCaseStartedId(),
            "testStepId", step.getTestStepId(),
            "mediaType", "image/png",
            "contentEncoding", "BASE64",
            "body", Base64.getEncoder().encodeToString(png)));
  }

  /** Cucumber sends its own before it loads any backend. */
  private static Object meta() {
    return Map.of(
        "meta",
        Map.of(
            "protocolVersion", ProtocolVersion.getVersion(),
            "implementation", Map.of("name", "cucumber-jvm"),
            "runtime",
                Map.of(
                    "name",
                    System.getProperty("java.vm.name"),
                    "version",
                    System.getProperty("java.vm.version")),
            "os", Map.of("name", System.getProperty("os.name")),
            "cpu", Map.of("name", System.getProperty("os.arch"))));
  }
}
