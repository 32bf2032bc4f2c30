package io.github.opa4j.features.internal.steps;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.controls.Row;
import io.github.opa4j.controls.Table;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Places;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places that a step keeps to, from the inside out, such as {@code in the "Detail" view}. */
public final class Scope implements Places {
  private final List<Phrase> places;
  private final Journey journey;

  Scope(List<Phrase> places, Journey journey) {
    this.places = places;
    this.journey = journey;
  }

  /** Says whether its innermost place is a control, which a step may then mean itself. */
  boolean isControl() {
    return !places.isEmpty() && places.get(0).noun().matches(Grammar.KIND);
  }

  boolean isWholePage() {
    return places.isEmpty();
  }

  /** Returns the word that its innermost link is called by. */
  String noun() {
    return places.get(0).noun();
  }

  @Override
  public Control narrow(Control control) {
    return find(control.selector());
  }

  @Override
  public Control find(Selector selector) {
    return journey.opa().find(narrow(selector));
  }

  Selector narrow(Selector selector) {
    if (places.isEmpty()) {
      return selector;
    }
    Phrase place = places.get(0);
    Selector narrowed = switch (place.noun()) {
      case "view" -> outer().narrow(selector.inView(place.name().orElseThrow()));
      case "component" -> outer().narrow(selector.inComponent(place.name().orElseThrow()));
      case "row" -> selector.within(row().control().selector());
      default -> selector.within(control().selector());
    };
    return narrowed.describedAs(selector + toString());
  }

  /** Reads the innermost link as a control, and the others as its scope. */
  Control control() {
    Phrase phrase = places.get(0);
    Selector selector = phrase
        .name()
        .map(name -> Kinds.named(phrase.noun(), new Placeholders(journey).expand(name)))
        .orElseGet(() -> Kinds.all(phrase.noun()));
    return outer()
        .find(phrase.position().map(selector::nth).orElse(selector).describedAs(phrase.words()));
  }

  /** Reads the innermost link as a row, and the others as its table. */
  Row row() {
    Phrase phrase = places.get(0);
    Table table = new Table(outer().control());
    if (phrase.name().isPresent()) {
      return table.row(new Placeholders(journey).expand(phrase.name().get()));
    }
    int position = phrase.position().orElseThrow();
    return table.rowAt(position >= 0 ? position : Math.max(0, table.rowCount() - 1));
  }

  /** Adds places around these. */
  Scope inside(Scope around) {
    return new Scope(Stream.concat(places.stream(), around.places.stream()).toList(), journey);
  }

  private Scope outer() {
    return new Scope(places.subList(1, places.size()), journey);
  }

  @Override
  public String toString() {
    return places.stream().map(place -> " in " + place.words()).collect(Collectors.joining());
  }
}
