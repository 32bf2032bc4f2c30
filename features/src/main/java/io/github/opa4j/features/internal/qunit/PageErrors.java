package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.PlainPage;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.spi.Explanation;
import io.github.opa4j.support.app.MissingLibraries;
import io.github.opa4j.support.text.TextTrees;
import java.util.List;

/**
 * What has gone wrong in a page beside its assertions.
 *
 * @param advice names the libraries that it lacks, and the cure
 */
record PageErrors(List<Value> all, List<Explanation.Fact> advice) {
  static final PageErrors NONE = new PageErrors(List.of(), List.of());

  static PageErrors of(List<Value> errors, PlainPage page) {
    return new PageErrors(errors, adviceOn(Value.of(errors), page));
  }

  /** Takes anything whose texts may tell of a file that did not load. */
  static List<Explanation.Fact> adviceOn(Value evidence, PlainPage page) {
    String texts = String.join("\n", TextTrees.texts(evidence.asObject()));
    if (!MissingLibraries.mayShowIn(texts)) {
      return List.of();
    }
    try {
      return page.ask(MissingLibraries.script(), texts)
          .map(found -> new MissingLibraries(
              found.get("libraries").asStrings(), found.get("excuse").asString()))
          .filter(missing -> !missing.what().isEmpty())
          .map(missing -> List.of(
              new Explanation.Fact("Missing", missing.what()),
              new Explanation.Fact("Cure", missing.cure())))
          .orElse(List.of());
    } catch (StepFailure pageIsLost) {
      return List.of();
    }
  }
}
