package io.github.opa4j.controls.internal.container;

import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Checks the names of all that a container offers. */
public final class ItemNames {
  private ItemNames() {}

  /** Takes a plural such as "tabs", and the module and export that list them. */
  public static Expectation being(String what, String module, String export, String... names) {
    List<String> expected = Normaliser.normalise(names);
    return Expectation.of(
            "has the " + what + " " + Words.listed(expected),
            Script.module(ItemNames.class, module, export),
            found -> found.is(expected))
        .comparing(expected, found -> found)
        .showing(found -> Words.listed(found.asStrings()));
  }
}
