package io.github.opa4j.features.internal.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.controls.SortOrder;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Places;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;
import java.util.List;

/** Sorting, filtering and the columns of tables. */
@Topic("Sorting, filtering and columns")
public final class ColumnSteps {
  private final StepContext context;

  public ColumnSteps(StepContext context) {
    this.context = context;
  }

  @When("I sort {control} by {opaText}( ascending){opaScope}")
  @Doc(
      example = "I sort the \"invoiceList\" table by \"Name\" ascending",
      note =
          "Uses the column's menu, or an open view settings dialog. You may leave out `ascending`.")
  public void sortAscending(Control control, String column, Places places) {
    Verb.SORT_ASCENDING.on(places.narrow(control), column);
  }

  @When("I sort {control} by {opaText} descending{opaScope}")
  @Doc(example = "I sort the \"invoiceList\" table by \"Name\" descending")
  public void sortDescending(Control control, String column, Places places) {
    Verb.SORT_DESCENDING.on(places.narrow(control), column);
  }

  @When("I filter {control} by {opaText} with {opaText}{opaScope}")
  @Doc(
      example = "I filter the \"invoiceList\" table by \"Name\" with \"Milk\"",
      note = "Uses the field in the column's menu, or an open view settings dialog.")
  public void filter(Control control, String column, String value, Places places) {
    Verb.FILTER.on(places.narrow(control), List.of(column, value));
  }

  @When("I group {control} by {opaText}{opaScope}")
  @Doc(
      example = "I group the \"View\" dialog by \"Supplier\"",
      note = "Needs an open view settings dialog.")
  public void group(Control control, String item, Places places) {
    Verb.GROUP.on(places.narrow(control), item);
  }

  @When("I choose {opaText} from the column {opaText} in {control}")
  @Doc(
      example = "I choose \"Descending\" from the column \"Name\" in the \"invoiceList\" table",
      note = "Chooses any item in the menu of the column's header.")
  public void choose(String item, String column, Control table) {
    new Table(table).columnMenu(column).choose(item);
  }

  @Then("{control} is sorted by {opaText}( ascending){opaScope}")
  @Doc(
      example = "the \"invoiceList\" table is sorted by \"Name\" ascending",
      note =
          "Checks the values of all rows, not the header's arrow. You may leave out `ascending`.")
  public void isAscending(Control table, String column, Places places) {
    new Table(places.narrow(table)).assertThat().isSortedBy(column, SortOrder.ASCENDING);
  }

  @Then("{control} is sorted by {opaText} descending{opaScope}")
  @Doc(example = "the \"invoiceList\" table is sorted by \"Name\" descending")
  public void isDescending(Control table, String column, Places places) {
    new Table(places.narrow(table)).assertThat().isSortedBy(column, SortOrder.DESCENDING);
  }

  @Then("{control} has the columns{opaScope}(:)")
  @Doc(
      example = "the \"invoiceList\" table has the columns:",
      note =
          "List all columns, one on each line, in order. A `layout` has `begin`, `mid` and `end`.")
  public void hasColumns(Control control, Places places, DataTable names) {
    Verb.HAS_COLUMNS.on(places.narrow(control), context.texts(names));
  }
}
