package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.mdc.FilterBar;
import io.github.opa4j.controls.mdc.SettingsDialog;
import io.github.opa4j.controls.mdc.ValueHelpDialog;
import io.github.opa4j.controls.mdc.Variants;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
@Tag("thorough")
class ListReportIT {
  private static FilterBar filters(Opa opa) {
    return opa.find(id("filters")).asType(FilterBar::new);
  }

  @Test
  void filtersPersonalisesAndKeepsAVariant(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Report", "sap.ui.fl", "sap.ui.mdc"));
    Table products = opa.find(id("products")).asType(Table::new);

    filters(opa).filterBy("Name", "Milk");
    assertThat(products).hasColumnTexts("Name", "Milk");
    assertThat(messageOf(opa, quick -> filters(quick).filterBy("Shelf", "A")))
        .contains("it has no filter \"Shelf\"; its filters are \"Name\", \"Supplier\"");
    filters(opa).filterBy("Name", "").addFilter("Shelf");
    assertThat(filters(opa)).hasFilters("Name", "Supplier", "Shelf");

    ValueHelpDialog.openFor(filters(opa).filter("Supplier").control())
        .select("ACME")
        .confirm();
    filters(opa).go();
    assertThat(products).hasColumnTexts("Name", "Salt", "Bread");

    SettingsDialog.openFor(products.control())
        .select("Shelf")
        .sortBy("Name", SortOrder.DESCENDING)
        .groupBy("Supplier")
        .filterBy("Shelf", "A")
        .confirm();
    assertThat(products)
        .hasColumnHeaders("Name", "Supplier", "Shelf")
        .hasColumnTexts("Name", "Bread")
        .hasGroupHeaders("Supplier: ACME");

    Variants views = opa.find(id("views")).asType(Variants::new);
    assertThat(views).isModified();
    assertThat(views.saveAs("Mine").select("Standard")).hasVariants("Standard", "Mine");
    assertThat(products).hasColumnHeaders("Name", "Supplier");

    new Variants(opa.find(name("Wide").and(kind("variant")))).select("Narrow");
    assertThat(opa.find(id("layouts"))).hasProperty("selectedKey", "narrow");
  }
}
