package io.github.opa4j.controls.upload;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Assertions on an {@link UploadSet}. */
public final class UploadSetAssert extends AbstractControlAssert<UploadSetAssert> {
  UploadSetAssert(Control control) {
    super(control);
  }

  /** It lists exactly these files, in any order. */
  public UploadSetAssert hasFiles(String... names) {
    List<String> expected = Normaliser.normalise(names).stream().sorted().toList();
    return satisfies(Expectation.of(
            "has the files " + Words.listed(expected),
            UploadSet.FILES,
            found -> found.asStrings().stream().sorted().toList().equals(expected))
        .showing(found -> Words.listed(found.asStrings())));
  }
}
