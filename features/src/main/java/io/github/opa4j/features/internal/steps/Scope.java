package io.github.opa4j.features.internal.steps;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.Row;
import io.github.opa4j.controls.Table;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Places;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** Takes words that {@link Grammar} has matched. */
  public static Scope of(String words, Journey journey) {
    return new Scope(Phrase.chainOf(words), journey);
  }

  /** Reads a control from a data table's cell, which no step's pattern has checked. */
  static Selector selectorOf(String cell, Journey journey) {
    if (!cell.matches(Grammar.CONTROL)) {
      throw new IllegalArgumentException(
          "The cell `" + cell + "` names no control. Write it as in a step: the \"Save\" button");
    }
    return of(cell, journey).control().selector();
  }

  /** Fails unless its innermost link finds one control, or any number if that will do. */
  public void lookAt(boolean anyNumber) {
    Control control = control();
    (anyNumber ? Kinds.anyOf(control) : control).text();
  }

  /** Says whether its innermost place is a control, which a step may then mean itself. */
  boolean isControl() {
    return !places.isEmpty() && KindWords.all().contains(places.get(0).noun());
  }

  boolean isWholePage() {
    return places.isEmpty();
  }

  /** Returns the kind of its innermost link. */
  String noun() {
    return places.get(0).kind();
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
    if (phrase.isRow()) {
      return row().control();
    }
    Selector selector = phrase
        .name()
        .map(name -> Kinds.named(phrase.kind(), expanded(name)))
        .orElseGet(() -> Kinds.all(phrase.noun()));
    return outer()
        .find(phrase.position().map(selector::nth).orElse(selector).describedAs(phrase.words()));
  }

  /** Reads the innermost link as a row, and the others as its table. */
  Row row() {
    Phrase phrase = places.get(0);
    Optional<String> name = phrase.name().map(this::expanded);
    Map<String, String> cells = new LinkedHashMap<>();
    phrase.cells().forEach((column, text) -> cells.put(expanded(column), expanded(text)));
    Table table = new Table(outer().table(name.or(() -> cells.values().stream().findFirst())));
    if (phrase.position().isEmpty()) {
      return name.map(table::row).orElseGet(() -> table.row(cells));
    }
    int position = phrase.position().orElseThrow();
    return table.rowAt(position >= 0 ? position : Math.max(0, table.rowCount() - 1));
  }

  /** Reads the innermost link as a table, or else finds the one in these places, by a text if it shows that. */
  private Control table(Optional<String> text) {
    if (isControl() && KindWords.mayBeTable(noun())) {
      return control();
    }
    Selector tables = Kinds.all("table");
    return text.filter(each -> !each.isBlank())
        .map(each ->
            find(tables.and(Selectors.containing(Selectors.text(each))).describedAs("the table")))
        .filter(Control::isVisible)
        .orElseGet(() -> find(tables.describedAs("the table")));
  }

  private String expanded(String text) {
    return new Placeholders(journey).expand(text);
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
