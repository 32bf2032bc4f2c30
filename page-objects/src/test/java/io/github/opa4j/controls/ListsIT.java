package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Device;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class ListsIT {
  private static Table table(Opa opa, String id) {
    return opa.find(id(id)).asType(Table::new);
  }

  @Test
  void readsATableByItsHeaders(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Lists"));
    Table goods = table(opa, "goods");

    assertThat(goods)
        .hasRowCount(3)
        .hasColumnHeaders("Name", "Supplier", "Fresh", "Stock", "Price")
        .hasGroupHeaders("ACME", "Dairy")
        .hasColumnTexts("Supplier", "ACME", "ACME", "Dairy")
        .containsRows(List.of(
            Map.of("Price", "7.00 EUR", "nameColumn", "Cheese"),
            Map.of("Name", "Bread", "Fresh", "false", "Stock", "0", "Price", "2.50")))
        .containsRowsInOrder(List.of(Map.of("Name", "Milk"), Map.of("Name", "Cheese")));
    assertThat(goods.row(Map.of("Name", "Milk", "Supplier", "Dairy"))).doesNotExist();
    assertThat(goods.rowCount()).isEqualTo(3);
    assertThat(goods.columnHeaders()).startsWith("Name", "Supplier");
    assertThat(goods.columnTexts("Name"))
        .containsExactly("Milk by ACME", "Bread by ACME", "Cheese by Dairy");
    assertThat(goods.rowAt(2)).hasCell("Name", "Cheese");
    assertThat(goods.rowBoundTo("Stock", 0)).hasCell("Name", "Bread");
    assertThat(table(opa, "empty")).hasRowCount(0);
    assertThat(table(opa, "list"))
        .containsRow(Map.of("Title", "Milk", "Description", "ACME"))
        .containsRow(Map.of("Product", "Cheese", "From", "Dairy"));
    assertThat(table(opa, "list").row("Title", "ACME")).doesNotExist();
    assertThat(table(opa, "list").row("Info", "ACME")).doesNotExist();
    assertThat(table(opa, "list")).hasColumnTexts("Info", "", "", "");
  }

  @Test
  void actsOnRows(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Lists"));
    Table goods = table(opa, "goods");
    Control log = opa.find(id("log"));

    goods.row("Name", "Milk").press();
    assertThat(log).hasText("row Milk");
    goods.row("Cheese").cell("Name").press();
    assertThat(log).hasText("part Cheese");
    table(opa, "custom").row("Buy Bread").press();
    assertThat(log).hasText("row Bread");
    goods.row("Bread").find(id("stock")).enter("12");
    assertThat(goods.row("Bread")).hasCell("Stock", "12");

    assertThat(goods.row("Milk").select().select()).isSelected();
    assertThat(goods.selectAll().selectAll()).hasSelectedRowCount(3);
    assertThat(goods.row("Bread").deselect()).isNotSelected();
    assertThat(table(opa, "list").row("Cheese").select()).isSelected();

    Table tree = table(opa, "tree");
    tree.row("Fruit").expand();
    assertThat(tree.row("Citrus")).isCollapsed();
    assertThat(tree.row("Citrus").expand()).isExpanded();
    assertThat(tree).hasColumnTexts("Title", "Fruit", "Citrus", "Lime", "Pear", "Salt");
    tree.row("Fruit").collapse();
    assertThat(tree).hasRowCount(2);
  }

  @Test
  void readsPopInsOnAPhone(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Lists").device(Device.PHONE).language("de"));
    Table goods = table(opa, "goods");

    assertThat(goods)
        .hasRowCount(3)
        .hasColumnHeaders("Name", "Supplier", "Stock", "Price")
        .containsRow(Map.of("Name", "Cheese", "Supplier", "Dairy", "Stock", "9"));
    goods.row("Supplier", "Dairy").press();
    assertThat(opa.find(id("log"))).hasText("row Cheese");
  }

  @Test
  void countsAndReachesRowsThatAreNotRendered(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Growing"));

    assertThat(table(opa, "byButton")).hasRowCount(25);
    assertThat(opa.find(id("byButton")).aggregation("items").count()).isEqualTo(10);
    assertThat(messageOf(opa, now -> assertThat(table(now, "byButton")).hasRowCount(10)))
        .contains("Actual:      25 rows\n");
    assertThat(messageOf(opa, now -> assertThat(table(now, "halfHidden")).hasRowCount(5)))
        .contains("Actual:      5 rows so far, and more can be loaded\n");
    assertThat(messageOf(
            opa, now -> assertThat(table(now, "byButton").row("Item 24")).doesNotExist()))
        .contains("Actual:      25 rows, of which there was time to look at 10\n");
    assertThat(table(opa, "halfHidden")).hasRowCount(13);
    assertThat(table(opa, "limited")).hasRowCount(100);

    table(opa, "byButton").row("Item 24").press();
    assertThat(opa.find(id("log"))).hasText("row Item 24");
    table(opa, "byScrolling").row("Item 23").press();
    assertThat(opa.find(id("log"))).hasText("row Item 23");
  }

  @Test
  void explainsFailures(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Lists"));

    assertThat(messageOf(
            opa,
            now -> assertThat(table(now, "goods"))
                .containsRows(List.of(
                    Map.of("Price", "1.20 EUR", "Supplier", "ACME"),
                    Map.of("Price", "7.50 EUR", "Supplier", "Dairy")))))
        .isEqualTo("""
            Failed: check that id("goods") contains these 2 rows
              Actual:      3 rows (- expected, + shown instead)
                             | Supplier | Price    |
                             | ACME     | 1.20 EUR |
                             | ACME     | 2.50 EUR |
                           - | Dairy    | 7.50 EUR |
                           + | Dairy    | 7.00 EUR |
            """);
    assertThat(messageOf(
            opa,
            now -> assertThat(table(now, "list")).hasColumnTexts("Title", "Milk", "Cheese", "Tea")))
        .endsWith("""
              Actual:      3 rows (- expected, + shown instead)
                             | Title  |
                             | Milk   |
                           + | Bread  |
                             | Cheese |
                           - | Tea    |
            """);
    assertThat(messageOf(opa, now -> table(now, "list").row("Tea").press())).endsWith("""
              Expected:    has the row "Tea"
              Actual:      3 rows
                             | Title  | Description |
                             | Milk   | ACME        |
                             | Bread  | ACME        |
                             | Cheese | Dairy       |
            """);
    assertThat(messageOf(
            opa,
            now -> assertThat(table(now, "list"))
                .containsRowsInOrder(List.of(Map.of("Title", "Cheese"), Map.of("Title", "Milk")))))
        .contains("- | Cheese |");
    Map<String, String> dairy = Map.of("Supplier", "Dairy");
    assertThat(messageOf(
            opa, now -> assertThat(table(now, "goods")).containsRows(List.of(dairy, dairy))))
        .contains("- | Dairy");
    assertThat(messageOf(opa, now -> table(now, "goods").row("ACME").press()))
        .contains("2 rows match, at the indexes 0, 1; name one");
    assertThat(messageOf(opa, now -> table(now, "goods").row("Secret", "hidden").press()))
        .contains(
            "it shows no column \"Secret\"; its columns are \"Name\", \"Supplier\", \"Fresh\"");
    assertThat(messageOf(opa, now -> table(now, "custom").rowAt(0).select()))
        .contains("the table does not let it be selected");
    assertThat(messageOf(opa, now -> table(now, "tree").row("Salt").expand()))
        .contains("Actual:      it is a leaf");
    assertThat(messageOf(opa, now -> assertThat(table(now, "loading")).hasRowCount(0)))
        .contains("it is busy, and has no rows yet");
    assertThat(messageOf(opa, now -> assertThat(table(now, "inLoadingPanel")).hasRowCount(0)))
        .contains("it is busy, and has no rows yet");
    assertThat(messageOf(opa, now -> table(now, "log").rowCount()))
        .contains("1 after id(\"log\"), 0 after type(\"sap.m.ListBase\"", "sap.m.Text");
  }
}
