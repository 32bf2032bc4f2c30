package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.ParameterTypeDefinition;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.cucumberexpressions.ParameterType;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes the steps and parameter types that Cucumber's Java backend finds. */
final class GlueNotes {
  final List<StepDefinition> steps = new ArrayList<>();
  final List<ParameterType<?>> types = new ArrayList<>();

  /** Returns a glue that takes notes, and passes everything on to another if there is one. */
  Glue before(@Nullable Glue glue) {
    return (Glue) Proxy.newProxyInstance(
        Glue.class.getClassLoader(), new Class<?>[] {Glue.class}, (proxy, method, arguments) -> {
          if (arguments[0] instanceof StepDefinition step) {
            steps.add(step);
          } else if (arguments[0] instanceof ParameterTypeDefinition type) {
            types.add(type.parameterType());
          }
          return glue == null ? null : method.invoke(glue, arguments);
        });
  }

  /** Returns the patterns that are neither built in nor a library's. */
  List<String> teamsPatterns() {
    return steps.stream()
        .filter(step -> Vocabulary.GLUE.stream()
            .noneMatch(type -> step.getLocation().startsWith(type.getName() + ".")))
        .map(StepDefinition::getPattern)
        .toList();
  }
}
