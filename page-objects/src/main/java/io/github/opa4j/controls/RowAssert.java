package io.github.opa4j.controls;

import io.github.opa4j.Opa;
import io.github.opa4j.RetryingAssert;
import io.github.opa4j.Value;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.function.Function;

/** Assertions on a {@link Row}. Those on its state fail if there is no such row. */
public final class RowAssert extends RetryingAssert<RowAssert> {
  private final Row row;

  RowAssert(Opa opa, Row row) {
    super(opa);
    this.row = row;
  }

  /** The table has exactly one such row among those that are loaded. */
  public RowAssert exists() {
    return check(row + " exists", row::control);
  }

  /** The table has one such row, or several. */
  public RowAssert existsAtLeastOnce() {
    return check(row + " exists", row::awaitAny);
  }

  /** The table is shown, and none of its rows, loaded or not, is such a row. */
  public RowAssert doesNotExist() {
    return check(row + " does not exist", row::awaitAbsence);
  }

  /** It has this text in a column. */
  public RowAssert hasCell(String column, String text) {
    String cell = Words.literal(text) + " in the column " + Words.literal(column);
    Function<Value, List<String>> texts =
        found -> found.get("cells").asList().get(0).asStrings();
    return check(
        row + " has " + cell,
        () -> row.await(
            "with " + cell,
            List.of(column),
            found -> texts.apply(found).contains(Normaliser.normalise(text)),
            found -> Words.literal(texts.apply(found).get(0)),
            check -> check.comparing(
                text, found -> found.isNull() ? null : texts.apply(found).get(0))));
  }

  /** It is selected. */
  public RowAssert isSelected() {
    return is("selected", "selected", true, "not selected");
  }

  /** It could be selected, and is not. */
  public RowAssert isNotSelected() {
    return check(
        row + " is not selected",
        () -> row.await(
            "not selected",
            List.of(),
            found ->
                found.get("selectable").asBoolean() && !found.get("selected").asBoolean(),
            found ->
                found.get("selected").asBoolean() ? "selected" : "a row that cannot be selected"));
  }

  /** It shows its children. */
  public RowAssert isExpanded() {
    return is("expanded", "expanded", true, "collapsed");
  }

  /** It has children, and hides them. */
  public RowAssert isCollapsed() {
    return is("collapsed", "expanded", false, "expanded");
  }

  private RowAssert is(String state, String member, boolean expected, String opposite) {
    return check(
        row + " is " + state,
        () -> row.await(
            state,
            List.of(),
            found -> found.get(member).is(expected),
            found -> found.get(member).isNull() ? "a leaf" : opposite));
  }
}
