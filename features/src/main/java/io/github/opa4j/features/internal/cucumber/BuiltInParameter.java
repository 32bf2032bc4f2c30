package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.ParameterTypeDefinition;
import io.cucumber.cucumberexpressions.ParameterType;

/** A parameter type whose pattern is made at run time, which an annotation cannot have. */
record BuiltInParameter(ParameterType<?> type) implements ParameterTypeDefinition {
  @Override
  public ParameterType<?> parameterType() {
    return type;
  }

  @Override
  public boolean isDefinedAt(StackTraceElement frame) {
    return false;
  }

  @Override
  public String getLocation() {
    return "opa4j's {" + type.getName() + "}";
  }
}
