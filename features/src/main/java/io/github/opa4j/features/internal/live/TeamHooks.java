package io.github.opa4j.features.internal.live;

import io.cucumber.core.backend.HookDefinition;
import io.cucumber.core.backend.StaticHookDefinition;
import io.cucumber.core.backend.Status;
import io.cucumber.core.backend.TestCaseState;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.net.URI;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a team's hooks in Cucumber's order, as for a scenario without tags. */
record TeamHooks(GlueNotes glue, URI feature) {
  /** Takes {@code BeforeAll} or {@code AfterAll}. */
  void ofRun(String when) {
    glue.of("add" + when + "Hook", StaticHookDefinition.class).stream()
        .sorted(order(when, Comparator.comparingInt(StaticHookDefinition::getOrder)))
        .forEach(hook -> LiveSteps.unwrapping(hook::execute));
  }

  /** Takes {@code Before}, {@code After}, {@code BeforeStep} or {@code AfterStep}. */
  void ofScenario(String when) {
    glue.of("add" + when + "Hook", HookDefinition.class).stream()
        .filter(hook -> TagExpressionParser.parse(hook.getTagExpression()).evaluate(List.of()))
        .sorted(order(when, Comparator.comparingInt(HookDefinition::getOrder)))
        .forEach(hook -> LiveSteps.unwrapping(() -> hook.execute(new Untold(feature))));
  }

  private static <T> Comparator<T> order(String when, Comparator<T> ascending) {
    return when.startsWith("Before") ? ascending : ascending.reversed();
  }

  /** A scenario that no report tells of. */
  private record Untold(URI getUri) implements TestCaseState {
    @Override
    public Collection<String> getSourceTagNames() {
      return List.of();
    }

    @Override
    public Status getStatus() {
      return Status.PASSED;
    }

    @Override
    public boolean isFailed() {
      return false;
    }

    @Override
    public void attach(byte[] data, String mediaType, @Nullable String name) {}

    @Override
    public void attach(String data, String mediaType, @Nullable String name) {}

    @Override
    public void log(String text) {}

    @Override
    public String getName() {
      return "Typed steps";
    }

    @Override
    public String getId() {
      return "typed";
    }

    @Override
    public String getLanguage() {
      return "en";
    }

    @Override
    public Integer getLine() {
      return 1;
    }
  }
}
