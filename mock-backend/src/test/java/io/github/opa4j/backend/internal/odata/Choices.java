package io.github.opa4j.backend.internal.odata;

import java.util.Iterator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/**
 * A supply of decisions that jqwik generates. It shrinks them towards none and zero, so whatever
 * takes its simplest form for zero shrinks with them.
 */
final class Choices {
  private final Iterator<Integer> numbers;

  Choices(List<Integer> numbers) {
    this.numbers = numbers.iterator();
  }

  static Arbitrary<List<Integer>> upTo(int count) {
    return Arbitraries.integers()
        .between(0, 9999)
        .withDistribution(RandomDistribution.uniform())
        .withoutEdgeCases()
        .list()
        .ofMaxSize(count)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  int nextInt(int bound) {
    return numbers.hasNext() ? numbers.next() % bound : 0;
  }

  boolean nextBoolean() {
    return nextInt(2) == 1;
  }

  <T> T pick(List<T> options) {
    return options.get(nextInt(options.size()));
  }
}
