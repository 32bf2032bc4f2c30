package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.gherkin.Pickle;
import java.util.List;
import java.util.stream.Stream;

/** The scenarios as they are written, of which Cucumber tells a hook only a part. */
record WrittenScenarios(List<Pickle> all) {
  Stream<Pickle> of(TestCaseState state) {
    return all.stream()
        .filter(each -> each.getUri().equals(state.getUri())
            && each.getLocation().getLine() == state.getLine());
  }
}
