package io.github.opa4j.internal.failure;

import io.github.opa4j.spi.Explanation;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Collects the labelled texts of a failure, masked and of a length that can be read. */
final class Facts {
  private static final int LONGEST_LINE = 400;

  private final UnaryOperator<String> mask;
  private final List<Explanation.Fact> facts = new ArrayList<>();

  Facts(UnaryOperator<String> mask) {
    this.mask = mask;
  }

  Facts add(String label, List<String> lines) {
    return add(label, String.join("\n", lines));
  }

  /** A label without a text is left out. */
  Facts add(String label, String text) {
    if (!text.isEmpty()) {
      facts.add(new Explanation.Fact(
          label,
          mask.apply(text)
              .lines()
              .map(line -> Words.cut(line, LONGEST_LINE + 1))
              .collect(Collectors.joining("\n"))));
    }
    return this;
  }

  List<Explanation.Fact> toList() {
    return List.copyOf(facts);
  }
}
