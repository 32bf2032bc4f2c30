package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.controls.Row;
import io.github.opa4j.controls.Table;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;

/** Tables, lists and trees, and their rows. */
@Topic("Tables and lists")
public final class TableSteps {
  private final StepContext context;

  public TableSteps(StepContext context) {
    this.context = context;
  }

  @When("I press {opaRow}")
  @Doc(
      example = "I press the row \"Milk\" in the \"invoiceList\" table",
      note = "Avoids the links and buttons in the row.")
  public void press(Scope row) {
    row.row().press();
  }

  @When("I select {opaRow}")
  @Doc(example = "I select the 2nd row in the \"invoiceList\" table")
  public void select(Scope row) {
    row.row().select();
  }

  @When("I deselect {opaRow}")
  @Doc(example = "I deselect the row \"Milk\" in the \"invoiceList\" table")
  public void deselect(Scope row) {
    row.row().deselect();
  }

  @When("I select all rows in {opaTarget}")
  @Doc(
      example = "I select all rows in the \"invoiceList\" table",
      note = "Uses the check box in the table's header.")
  public void selectAll(Control table) {
    new Table(table).selectAll();
  }

  @When("I deselect all rows in {opaTarget}")
  @Doc(example = "I deselect all rows in the \"invoiceList\" table")
  public void deselectAll(Control table) {
    new Table(table).deselectAll();
  }

  @When("I delete {opaRow}")
  @Doc(
      example = "I delete the row \"Milk\" in the \"invoiceList\" table",
      note = "Presses its delete button. Answer a question that follows in the next step.")
  public void delete(Scope row) {
    row.row().delete();
  }

  @When("I expand {opaRow}")
  @Doc(example = "I expand the row \"Fruit\" in the \"catalog\" list", note = "Use it in a tree.")
  public void expand(Scope row) {
    row.row().expand();
  }

  @When("I collapse {opaRow}")
  @Doc(example = "I collapse the row \"Fruit\" in the \"catalog\" list")
  public void collapse(Scope row) {
    row.row().collapse();
  }

  @Then("I see {opaRow}")
  @Doc(example = "I see the row \"Milk\" in the \"invoiceList\" table")
  public void exists(Scope row) {
    assertThat(row.row()).existsAtLeastOnce();
  }

  @Then("I do not see {opaRow}")
  @Doc(
      example = "I do not see the row \"Milk\" in the \"invoiceList\" table",
      note = "Looks at all rows, with scrolling and \"More\". The table must be there.")
  public void doesNotExist(Scope row) {
    assertThat(row.row()).doesNotExist();
  }

  @Then("{opaRow} is {opaState}{opaScope}")
  @Doc(example = "the row \"Milk\" in the \"invoiceList\" table is selected")
  public void hasState(Scope named, String state, Scope scope) {
    Row row = named.inside(scope).row();
    switch (state) {
      case "selected" -> assertThat(row).isSelected();
      case "not selected" -> assertThat(row).isNotSelected();
      case "expanded", "not collapsed" -> assertThat(row).isExpanded();
      case "collapsed", "not expanded" -> assertThat(row).isCollapsed();
      default -> States.check(row.control(), state);
    }
  }

  @Then("{control} has {int} row(s){opaScope}")
  @Doc(
      example = "the \"invoiceList\" table has 5 rows",
      note = "Counts all rows, with scrolling and \"More\". Group headers do not count.")
  public void hasRowCount(Control table, int count, Scope scope) {
    assertThat(new Table(scope.narrow(table))).hasRowCount(count);
  }

  @Then("{control} has {int} selected row(s){opaScope}")
  @Doc(example = "the \"invoiceList\" table has 0 selected rows")
  public void hasSelectedRowCount(Control table, int count, Scope scope) {
    assertThat(new Table(scope.narrow(table))).hasSelectedRowCount(count);
  }

  @Then("{control} contains{opaScope}(:)")
  @Doc(
      example = "the \"invoiceList\" table contains:",
      note =
          "The first line names the columns to check. The order does not matter, and the table may have more rows.")
  public void contains(Control table, Scope scope, DataTable rows) {
    assertThat(new Table(scope.narrow(table))).containsRows(context.rows(rows));
  }

  @Then("{control} contains in this order{opaScope}(:)")
  @Doc(
      example = "the \"invoiceList\" table contains in this order:",
      note = "The table may have other rows too.")
  public void containsInOrder(Control table, Scope scope, DataTable rows) {
    assertThat(new Table(scope.narrow(table))).containsRowsInOrder(context.rows(rows));
  }

  @Then("{control} contains exactly{opaScope}(:)")
  @Doc(
      example = "the \"invoiceList\" table contains exactly:",
      note = "The table has these rows in this order, and no others.")
  public void containsExactly(Control table, Scope scope, DataTable rows) {
    assertThat(new Table(scope.narrow(table))).hasRows(context.rows(rows));
  }

  @Then("{control} has the groups{opaScope}(:)")
  @Doc(
      example = "the \"invoiceList\" table has the groups:",
      note = "List all group headers, one on each line, in order.")
  public void hasGroups(Control table, Scope scope, DataTable titles) {
    assertThat(new Table(scope.narrow(table))).hasGroupHeaders(context.texts(titles));
  }

  @Then("{control} has no groups{opaScope}")
  @Doc(example = "the \"invoiceList\" table has no groups")
  public void hasNoGroups(Control table, Scope scope) {
    assertThat(new Table(scope.narrow(table))).hasGroupHeaders();
  }
}
