package io.github.opa4j.features.internal.steps;

import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import java.util.List;

/** The selectors behind a step's words, such as {@code the "Save" button}. */
final class Kinds {
  private Kinds() {}

  static Selector all(String word) {
    Selector ofKind = kind(KindWords.kindOf(word));
    List<String> types = KindWords.typesOf(word);
    return types.isEmpty()
        ? ofKind
        : ofKind.and(Selectors.type(types.get(0), types.stream().skip(1).toArray(String[]::new)));
  }

  static Selector named(String kind, String name) {
    return kind(kind).and(name(name));
  }

  /** Keeps a step that makes sense for one kind from acting on another. */
  static Control only(String kind, Control control) {
    return control.opa().find(control.selector().and(kind(kind)).describedAs(control.toString()));
  }

  /** For a check that holds if it does for one match, however many there are. */
  static Control anyOf(Control control) {
    Selector first = Selectors.any().and(control.selector()).nth(0);
    return control.opa().find(first.describedAs(control.toString()));
  }
}
