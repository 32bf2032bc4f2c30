package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.HookDefinition;
import io.cucumber.core.backend.StaticHookDefinition;
import io.cucumber.core.backend.TestCaseState;
import java.util.Optional;
import java.util.function.Consumer;

/** Hooks that run before all of a team's own, and after them. */
final class Hooks {
  private static final int OUTERMOST = Integer.MIN_VALUE;

  private Hooks() {}

  record OfRun(String name, Runnable work) implements StaticHookDefinition {
    @Override
    public void execute() {
      work.run();
    }

    @Override
    public int getOrder() {
      return OUTERMOST;
    }

    @Override
    public Optional<String> getName() {
      return Optional.of(name);
    }

    @Override
    public boolean isDefinedAt(StackTraceElement frame) {
      return false;
    }

    @Override
    public String getLocation() {
      return name;
    }
  }

  record OfScenario(String name, HookDefinition.HookType type, Consumer<TestCaseState> work)
      implements HookDefinition {
    @Override
    public void execute(TestCaseState state) {
      work.accept(state);
    }

    @Override
    public String getTagExpression() {
      return "";
    }

    @Override
    public int getOrder() {
      return OUTERMOST;
    }

    @Override
    public Optional<String> getName() {
      return Optional.of(name);
    }

    @Override
    public Optional<HookDefinition.HookType> getHookType() {
      return Optional.of(type);
    }

    @Override
    public boolean isDefinedAt(StackTraceElement frame) {
      return false;
    }

    @Override
    public String getLocation() {
      return name;
    }
  }
}
