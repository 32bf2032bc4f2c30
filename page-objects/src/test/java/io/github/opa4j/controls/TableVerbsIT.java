package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static io.github.opa4j.controls.Failures.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.upload.UploadSet;
import io.github.opa4j.junit.OpaTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OpaTest
@MockApp("gallery")
@Tag("versions")
@Tag("thorough")
class TableVerbsIT {
  private static Table table(Opa opa, String id) {
    return opa.find(id(id)).asType(Table::new);
  }

  @Test
  void cellsReadAsTheirValuesAndIdleActionsFail(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Cells"));
    Table goods = table(opa, "goods");

    assertThat(goods)
        .hasColumnTexts("Stars", "2", "2", "4")
        .hasColumnTexts("Mark", "accept", "", "accept")
        .hasColumnTexts("Sold", "true", "false", "true")
        .hasColumnTexts("Note", "", "", "");
    assertThat(goods.row("Mark", "")).hasCell("Name", "Bread");
    assertThat(goods.row("Stars", "4")).hasCell("Name", "Cheese");
    assertThat(goods.row("4")).hasCell("Name", "Milk");
    assertThat(
            valuesOf(opa, now -> assertThat(table(now, "goods")).hasColumnTexts("Stars", "2", "4")))
        .containsExactly("2\n4", "2\n2\n4");
    assertThat(valuesOf(opa, now -> assertThat(table(now, "goods")).hasRowCount(2)))
        .containsExactly("2", "3");
    assertThat(valuesOf(
            opa, now -> assertThat(table(now, "goods").row("Milk")).hasCell("Name", "Silk")))
        .containsExactly("Silk", "Milk");
    goods.row("Bread").delete();
    assertThat(opa.find(id("log"))).hasText("deleted Bread");

    assertThat(messageOf(opa, now -> table(now, "plain").row("Milk").delete()))
        .contains("it shows no button that deletes it");
    assertThat(messageOf(opa, now -> table(now, "plain").row("Milk").deselect()))
        .contains("the table does not let it be selected");
    assertThat(messageOf(opa, now -> assertThat(table(now, "plain").row("Milk")).isNotSelected()))
        .contains("a row that cannot be selected");
    assertThat(messageOf(opa, now -> table(now, "plain").deselectAll()))
        .contains("no box that selects all rows");
    assertThat(messageOf(opa, now -> new Panel(now.find(id("fixed"))).expand()))
        .contains("it is not expandable");
    assertThat(goods).isSortedBy("Price", SortOrder.ASCENDING);
    assertThat(messageOf(
            opa, now -> assertThat(table(now, "goods")).isSortedBy("Name", SortOrder.DESCENDING)))
        .contains("Actual:      \"Bread\" comes before \"Cheese\"");
  }

  @Test
  void worksAViewSettingsDialogInAnyLanguage(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Cells").language("de"));
    ViewSettingsDialog settings = ViewSettingsDialog.topmost(opa);

    opa.find(id("view")).press();
    settings.filterBy("Name", "Milk").deselect("Milk").filterBy("Supplier", "ACME");
    assertThat(settings).hasSelectedItem("ACME");
    assertThat(
            messageOf(opa, now -> ViewSettingsDialog.topmost(now).filterBy("Supplier", "Bakery")))
        .contains("it has no value \"Bakery\"; its values are \"ACME\", \"Dairy\"");
    settings
        .groupBy("Supplier", SortOrder.ASCENDING)
        .sortBy("In stock", SortOrder.DESCENDING)
        .confirm();

    assertThat(table(opa, "goods"))
        .hasGroupHeaders("ACME")
        .hasColumnTexts("Name", "Milk", "Bread")
        .isSortedBy("Stock", SortOrder.DESCENDING);
  }

  @Test
  void addsAndDeletesFiles(Opa opa, MockBackend backend, @TempDir Path folder) throws IOException {
    opa.open(Gallery.page(backend, "Cells"));
    UploadSet files = opa.find(id("files")).asType(UploadSet::new);

    files.upload(Files.writeString(folder.resolve("letter.txt"), "Dear Ada"));
    assertThat(files).hasFiles("terms.pdf", "letter.txt");
    assertThat(table(opa, "files")).containsRow(Map.of("Text", "letter.txt"));
    files.file("terms.pdf").delete();
    MessageBox.topmost(opa)
        .closeWith(
            Gallery.minorVersion(opa) < 100 ? MessageBox.Action.OK : MessageBox.Action.DELETE);
    assertThat(files).hasFiles("letter.txt");
    assertThat(files.files()).containsExactly("letter.txt");
  }

  @Test
  void worksEachKindOfColumnMenu(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "ColumnMenus", "sap.ui.table"));
    Table grid = table(opa, "grid");
    Table responsive = table(opa, "responsive");
    Control log = opa.find(id("log"));

    grid.columnMenu("ID").choose("Descending");
    assertThat(grid).isSortedBy("ID", SortOrder.DESCENDING);
    grid.columnMenu("Name").choose("Sort Ascending");
    assertThat(grid).isSortedBy("Name", SortOrder.ASCENDING);
    assertThat(messageOf(
            opa, now -> assertThat(table(now, "grid")).isSortedBy("ID", SortOrder.ASCENDING)))
        .contains("\"19\" comes before \"2\"");
    assertThat(grid.filterBy("Name", "m 2")).hasRowCount(6);
    assertThat(grid.filterBy("ID", ">22")).hasRowCount(2);
    assertThat(grid.filterBy("ID", "").filterBy("Name", "")).hasRowCount(25);
    assertThat(messageOf(
            opa, Duration.ofSeconds(2), now -> table(now, "grid").filterBy("Parity", "odd")))
        .contains("opens no menu with a field that filters");
    grid.row("Item 1").select();
    assertThat(grid.deselectAll()).hasSelectedRowCount(0);
    grid.row("Item 10").delete();
    assertThat(log).hasText("part Item 10");

    responsive.columnMenu("Name").choose("Descending");
    assertThat(responsive).hasColumnTexts("Name", "Milk", "Cheese", "Bread");
    responsive.columnMenu("Name").choose("Explain");
    assertThat(log).hasText("explained");
    assertThat(responsive.selectAll().deselectAll()).hasSelectedRowCount(0);
  }
}
