package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.backend.TypeResolver;
import io.cucumber.datatable.DataTable;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.StepRunner;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;

/** Defines one text that is a built-in step in other words. */
record RephrasedStep(String text, Vocabulary.Entry entry, StepRunner runner)
    implements StepDefinition {
  @Override
  public void execute(Object[] table) {
    try {
      runner.run(text, Arrays.asList(table));
    } catch (InvocationTargetException e) {
      throw new CucumberInvocationTargetException(this, e);
    }
  }

  @Override
  public List<ParameterInfo> parameterInfos() {
    return List.of(entry.method().getParameterTypes()).contains(DataTable.class)
        ? List.of(new OfTable())
        : List.of();
  }

  @Override
  public String getPattern() {
    return "^" + Grammar.literally(text) + "$";
  }

  @Override
  public boolean isDefinedAt(StackTraceElement frame) {
    return frame.getClassName().equals(entry.method().getDeclaringClass().getName());
  }

  @Override
  public String getLocation() {
    return entry.method().getDeclaringClass().getName() + "." + entry.method().getName();
  }

  private record OfTable() implements ParameterInfo {
    @Override
    public Type getType() {
      return DataTable.class;
    }

    @Override
    public boolean isTransposed() {
      return false;
    }

    @Override
    public TypeResolver getTypeResolver() {
      return this::getType;
    }
  }
}
