package io.github.opa4j.features.internal.steps;

import static io.github.opa4j.Selectors.located;
import static io.github.opa4j.Selectors.matching;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.support.text.Words;

/** Selects what a person would call a button, a field and so on: controls and plain DOM alike. */
final class Kinds {
  private static final Script IS_KIND =
      Script.resource(Kinds.class, "is-kind.js").with(Catalogue.typesOf(Field.class));
  private static final Script CANDIDATES = Script.resource(Kinds.class, "candidates.js");

  private Kinds() {}

  static Selector all(String kind) {
    return candidates(kind, "");
  }

  /** Namesakes of other kinds are looked at too, so that a failure can point them out. */
  static Selector named(String kind, String name) {
    return candidates(kind, name)
        .and(Selectors.name(name))
        .and(matching("is a " + kind, IS_KIND.with(kind)));
  }

  /** Keeps a step that makes sense for one kind from acting on another. */
  static Control only(String kind, Control control) {
    Selector narrowed = control.selector().and(matching("is a " + kind, IS_KIND.with(kind)));
    return control.opa().find(narrowed.describedAs(control.toString()));
  }

  /** For a check that holds if it does for one match, however many there are. */
  static Control anyOf(Control control) {
    Selector first = Selectors.any().and(control.selector()).nth(0);
    return control.opa().find(first.describedAs(control.toString()));
  }

  private static Selector candidates(String kind, String name) {
    return located("the kind " + Words.literal(kind), CANDIDATES.with(IS_KIND, kind, name));
  }
}
