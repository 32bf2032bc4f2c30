package io.github.opa4j.features.launch;

import io.cucumber.core.gherkin.Pickle;
import java.util.AbstractList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Scenarios whose stream ends once they are outdated. Cucumber cannot be told to stop, but with one
 * worker it takes each from the stream only when the one before has ended.
 */
final class WhileCurrent extends AbstractList<Pickle> {
  private final List<Pickle> scenarios;
  private final BooleanSupplier outdated;

  WhileCurrent(List<Pickle> scenarios, BooleanSupplier outdated) {
    this.scenarios = scenarios;
    this.outdated = outdated;
  }

  @Override
  public Stream<Pickle> stream() {
    return scenarios.stream()
        .takeWhile(each -> each.equals(scenarios.get(0)) || !outdated.getAsBoolean());
  }

  @Override
  public Pickle get(int index) {
    return scenarios.get(index);
  }

  @Override
  public int size() {
    return scenarios.size();
  }
}
