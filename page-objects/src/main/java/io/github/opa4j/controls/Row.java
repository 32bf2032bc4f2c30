package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Value;
import io.github.opa4j.controls.internal.table.RowKey;
import io.github.opa4j.controls.internal.table.TableScan;
import io.github.opa4j.controls.internal.table.TableScripts;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.assertj.core.api.AssertProvider;
import org.jspecify.annotations.Nullable;

/**
 * A handle for one row of a {@link Table}. It looks afresh each time, and scrolls or grows the table
 * until the row is in view. If two loaded rows match, a step fails.
 */
public final class Row implements AssertProvider<RowAssert> {
  private final Control table;
  private final RowKey key;

  Row(Control table, RowKey key) {
    this.table = table;
    this.key = key;
  }

  /** Clicks it, beside any link, button or field in it. */
  public Row press() {
    table.opa().step("press " + this, () -> {
      reveal();
      part("row", null, key.toString()).press();
    });
    return this;
  }

  /** Selects it, unless it is selected. */
  public Row select() {
    return change("select", "selector", "selected", true);
  }

  /** Takes its selection away, if it has one. */
  public Row deselect() {
    return change("deselect", "selector", "selected", false);
  }

  /** Shows its children in a tree, unless they are shown. */
  public Row expand() {
    return change("expand", "expander", "expanded", true);
  }

  /** Hides its children in a tree, unless they are hidden. */
  public Row collapse() {
    return change("collapse", "expander", "expanded", false);
  }

  /** Presses the table's delete button for it, or its own with a bin. What follows is up to the app. */
  public void delete() {
    table.opa().step("delete " + this, () -> {
      reveal();
      part("deleter", null, "the delete button of " + key).press();
    });
  }

  private Row change(String verb, String part, String state, boolean wanted) {
    table.opa().step(verb + " " + this, () -> {
      Value before = reveal();
      if (before.get(state).isNull()) {
        before = table.waitUntil(
            expectation("with children", List.of(), row -> !row.get(state).isNull())
                .showing(row -> "it is a leaf"));
      }
      if (before.get(state).is(wanted)) {
        Way.requireUsable(table);
        table.opa().waitFor(part(part, null, "the " + part + " of " + key).selector());
        return;
      }
      part(part, null, "the " + part + " of " + key).press();
      // The app may answer by taking the row away, or by leaving the page.
      table
          .opa()
          .find(table.selector().includingHidden().describedAs(table.toString()))
          .waitUntil(expectation(
                  (wanted ? "" : "not ") + state,
                  List.of(),
                  row -> row.isNull() || row.get(state).asBoolean() == wanted)
              .showing(row -> "it is " + (wanted ? "not " : "still ") + state));
    });
    return this;
  }

  /** Brings it into view now, and returns a handle for the control in a column. */
  public Control cell(String column) {
    return revealed(part("cell", column, "the cell " + Words.literal(column) + " of " + key));
  }

  /** Brings it into view now, and returns a handle for a control in it or in its pop-in. */
  public Control find(Selector part) {
    return control().find(part);
  }

  /** Brings it into view now, and returns the plain handle. */
  public Control control() {
    return revealed(part("row", null, key.toString()));
  }

  private Control revealed(Control part) {
    table.opa().step("bring " + this + " into view", this::reveal);
    return part;
  }

  private Control part(String part, @Nullable String column, String called) {
    return TableScripts.part(table, part, key, column, called);
  }

  private Value reveal() {
    return new TableScan(table).reveal(key);
  }

  private Script stateScript(List<String> columns) {
    return TableScripts.ROW_STATE.with(key.data(), columns);
  }

  private Expectation expectation(String state, List<String> columns, Predicate<Value> test) {
    return Expectation.of("has " + key + " " + state, stateScript(columns), test);
  }

  /** Waits until it is there and in a state, of which look.js tells. */
  void await(
      String state, List<String> columns, Predicate<Value> test, Function<Value, String> actual) {
    await(state, columns, test, actual, UnaryOperator.identity());
  }

  void await(
      String state,
      List<String> columns,
      Predicate<Value> test,
      Function<Value, String> actual,
      UnaryOperator<Expectation> comparison) {
    reveal();
    table.waitUntil(
        comparison.apply(expectation(state, columns, row -> !row.isNull() && test.test(row))
            .showing(row -> row.isNull() ? "the row has gone" : actual.apply(row))));
  }

  void awaitAny() {
    new TableScan(table).reveal(key.orSeveral());
  }

  void awaitAbsence() {
    new TableScan(table).awaitAbsence(key);
    if (key.data().get("text") instanceof String text) {
      table.opa().noteDenied(text);
    }
  }

  @Override
  public RowAssert assertThat() {
    return new RowAssert(table.opa(), this);
  }

  @Override
  public String toString() {
    return key + " of " + table;
  }
}
