package io.github.opa4j.features.internal.live;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.ParameterTypeDefinition;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.java.JavaBackendProviderService;
import io.github.opa4j.features.internal.glue.Injection;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.steps.JourneyContext;
import io.github.opa4j.features.internal.steps.Vocabulary;
import io.github.opa4j.features.internal.versions.GlueSource;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notes the definitions that Cucumber's Java backend finds. */
public final class GlueNotes {
  final Set<Class<?>> teamsClasses = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();

  private record Note(String method, Object definition) {}

  private GlueNotes() {}

  /**
   * Adds the injectable objects to a container, and the built-in steps to a glue, unless an IDE has
   * put their package into the team's. Returns notes of the team's definitions too.
   */
  public static GlueNotes load(
      Lookup lookup,
      Container container,
      Supplier<ClassLoader> classLoader,
      @Nullable Glue glue,
      GlueSource teamGlue) {
    container.addClass(Journey.class);
    Injection.register(lookup, container);
    container.addClass(JourneyContext.class);
    GlueNotes notes = new GlueNotes();
    Function<Container, Backend> java =
        classes -> new JavaBackendProviderService().create(lookup, classes, classLoader);
    teamGlue.load(java, notes.teamsClasses::add, notes.before(null));
    teamGlue.loadInstead(
        Vocabulary.GLUE.stream()
            .filter(type -> !notes.teamsClasses.contains(type))
            .toList(),
        java,
        container,
        notes.before(glue));
    return notes;
  }

  /** Returns a glue that takes notes, and passes everything on to another if there is one. */
  private Glue before(@Nullable Glue glue) {
    return (Glue) Proxy.newProxyInstance(
        Glue.class.getClassLoader(), new Class<?>[] {Glue.class}, (proxy, method, arguments) -> {
          notes.add(new Note(method.getName(), arguments[0]));
          return glue == null ? null : method.invoke(glue, arguments);
        });
  }

  /** Returns what a method of {@link Glue} has been given. */
  <T> List<T> of(String method, Class<T> type) {
    return notes.stream()
        .filter(note -> note.method().equals(method))
        .map(note -> type.cast(note.definition()))
        .toList();
  }

  public List<ParameterType<?>> types() {
    return of("addParameterType", ParameterTypeDefinition.class).stream()
        .<ParameterType<?>>map(ParameterTypeDefinition::parameterType)
        .toList();
  }

  List<StepDefinition> steps() {
    return of("addStepDefinition", StepDefinition.class);
  }

  /** Returns the steps that are neither built in nor a library's. */
  List<StepDefinition> teamsSteps() {
    return steps().stream()
        .filter(step -> Vocabulary.GLUE.stream()
            .noneMatch(type -> step.getLocation().startsWith(type.getName() + ".")))
        .toList();
  }

  public List<String> teamsPatterns() {
    return teamsSteps().stream().map(StepDefinition::getPattern).toList();
  }
}
