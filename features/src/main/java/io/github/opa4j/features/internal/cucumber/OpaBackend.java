package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition.HookType;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.discovery.GlueDiscoveryRequest;
import io.cucumber.core.backend.discovery.GlueDiscoverySelector;
import io.cucumber.core.backend.discovery.GlueDiscoverySelectorResolver;
import io.cucumber.core.resource.ClasspathScanner;
import io.cucumber.java.JavaBackendProviderService;
import io.github.opa4j.features.internal.glue.Injection;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.glue.RunObjects;
import io.github.opa4j.features.internal.steps.JourneyContext;
import io.github.opa4j.features.internal.steps.Parameters;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.util.List;
import java.util.function.Supplier;

/** Adds the built-in steps, their hooks and the injectable objects to one worker's glue. */
final class OpaBackend implements Backend {
  private final Lookup lookup;
  private final Container container;
  private final Supplier<ClassLoader> classLoader;

  OpaBackend(Lookup lookup, Container container, Supplier<ClassLoader> classLoader) {
    this.lookup = lookup;
    this.container = container;
    this.classLoader = classLoader;
  }

  @Override
  public void loadGlue(Glue glue, GlueDiscoveryRequest teamGlue) {
    container.addClass(Journey.class);
    container.addClass(Injection.OfOpa.class);
    container.addClass(Injection.OfBackend.class);
    container.addClass(JourneyContext.class);
    Parameters.of(this::journey).forEach(type -> glue.addParameterType(new BuiltInParameter(type)));
    new JavaBackendProviderService()
        .create(lookup, container, classLoader)
        .loadGlue(glue, builtInsMissingFrom(teamGlue));
    Supplier<Run> run;
    if (lookup instanceof RunObjects objects) {
      run = () -> objects.run;
    } else {
      run = PlatformRun::current;
      glue.addBeforeAllHook(new Hooks.OfRun("Open opa4j's pools", PlatformRun::enter));
      glue.addAfterAllHook(new Hooks.OfRun("Close opa4j's pools", PlatformRun::leave));
    }
    glue.addBeforeHook(new Hooks.OfScenario(
        "Begin the journey", HookType.BEFORE, state -> journey().begin(run.get(), state.getUri())));
    glue.addAfterHook(new Hooks.OfScenario(
        "End the journey", HookType.AFTER, state -> journey().end(state.isFailed())));
  }

  /** An IDE puts the package of every step that it sees into the glue, ours too. */
  private GlueDiscoveryRequest builtInsMissingFrom(GlueDiscoveryRequest teamGlue) {
    List<Class<?>> loaded = new GlueDiscoverySelectorResolver(
            new ClasspathScanner(classLoader), Vocabulary.GLUE::contains)
        .resolve(teamGlue)
        .toList();
    return GlueDiscoveryRequest.builder()
        .options(teamGlue.getOptions())
        .selectors(Vocabulary.GLUE.stream()
            .filter(type -> !loaded.contains(type))
            .map(type -> GlueDiscoverySelector.selectClass(type.getName()))
            .toList())
        .build();
  }

  private Journey journey() {
    return lookup.getInstance(Journey.class);
  }

  @Override
  public Snippet getSnippet() {
    return new AdviceSnippet();
  }
}
