package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
@Tag("thorough")
class GridsIT {
  private static Table table(Opa opa, String id) {
    return opa.find(id(id)).asType(Table::new);
  }

  @Test
  void jumpsToFarRows(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Grids", "sap.ui.table"));
    Table many = table(opa, "many");
    Control log = opa.find(id("log"));

    assertThat(many).hasRowCount(10_000);
    many.rowAt(9000).press();
    assertThat(log).hasText("row Item 9000");
    many.rowBoundTo("Code", "C7919").press();
    assertThat(log).hasText("row Item 1");
    many.row("Name", "Item 9999").press();
    assertThat(log).hasText("row Item 9999");
    assertThat(many)
        .containsRows(
            List.of(Map.of("Name", "Item 5001", "Parity", "odd"), Map.of("Name", "Item 7")));

    assertThat(messageOf(opa, now -> table(now, "many").rowAt(10_000).press()))
        .contains("Actual:      10000 rows\n");
    assertThat(messageOf(opa, now -> table(now, "many").row("odd").press()))
        .contains("rows match, at the indexes");
    assertThat(messageOf(opa, now -> assertThat(table(now, "many").row("Tea")).doesNotExist()))
        .contains("Actual:      10000 rows, of which there was time to look at 6\n");
  }

  @Test
  void scansSelectsAndSorts(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Grids", "sap.ui.table").language("de"));
    Table few = table(opa, "few");

    assertThat(few).hasColumnHeaders("ID", "Name", "Action");
    assertThat(few.columnTexts("Name"))
        .isEqualTo(IntStream.range(0, 25).mapToObj(i -> "ITEM " + i).toList());
    assertThat(few.row("ITEM 25")).doesNotExist();
    assertThat(messageOf(
            opa,
            Duration.ofSeconds(2),
            now -> assertThat(table(now, "few").row("ITEM 12")).doesNotExist()))
        .contains("the row \"ITEM 12\" of id(\"few\") does not exist");
    opa.find(id("late")).press();
    assertThat(few).containsRow(Map.of("ID", "1", "Name", "LATE"));
    few.row("ITEM 22").find(id("go")).press();
    assertThat(opa.find(id("log"))).hasText("part Item 22");

    few.row("ITEM 23").select();
    few.rowAt(0).select();
    assertThat(few).hasSelectedRowCount(2);
    assertThat(few.selectAll()).hasSelectedRowCount(25);

    few.sortBy("ID", SortOrder.DESCENDING);
    assertThat(few.rowAt(0)).hasCell("ID", "24");
    few.sortBy("ID", SortOrder.ASCENDING);
    assertThat(few.rowAt(0)).hasCell("ID", "0");

    Table tree = table(opa, "tree");
    tree.row("Fruit").expand();
    tree.row("Citrus").expand();
    assertThat(tree)
        .hasRowCount(5)
        .hasColumnTexts("Name", "Fruit", "Citrus", "Lime", "Pear", "Salt");
    assertThat(tree.row("Fruit").collapse()).isCollapsed();

    Table groups = table(opa, "groups");
    groups.groupHeader("Fruit").expand();
    assertThat(groups).hasGroupHeaders("Fruit", "Citrus").hasRowCount(2);
  }

  @Test
  void looksThroughAnMdcTable(Opa opa, MockBackend backend) {
    // It came with the release that has today's way to declare an mdc table's properties.
    Gallery.assumeModule("sap/m/plugins/ContextMenuSetting");
    opa.open(Gallery.page(backend, "Mdc", "sap.ui.fl"));

    for (String kind : List.of("responsive", "grid")) {
      Table table = table(opa, kind);
      assertThat(table).hasRowCount(25).hasColumnHeaders("Name", "Number");
      table.row(kind + "Name", "Item " + kind.length()).press();
      assertThat(opa.find(id("log"))).hasText("row Item " + kind.length());
      assertThat(table.row("Number", "12").select()).isSelected();
    }

    for (String kind : List.of("responsive", "grid")) {
      Table table = table(opa, kind).sortBy("Number", SortOrder.DESCENDING);
      assertThat(table.rowAt(0)).hasCell("Name", "Item 24");
    }
  }
}
