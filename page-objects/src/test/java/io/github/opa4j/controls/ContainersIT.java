package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.FlexibleColumnLayout.Column;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class ContainersIT {
  @Test
  void opensPanelsTabsAndPages(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Containers"));

    Panel panel = opa.find(id("panel")).asType(Panel::new);
    assertThat(panel.expand().expand()).isExpanded().containsText("In the panel");
    assertThat(panel.collapse()).isCollapsed();

    IconTabBar tabs = opa.find(id("tabs")).asType(IconTabBar::new);
    assertThat(tabs.select("Overview")).containsText("In the overview");
    assertThat(
            messageOf(opa, now -> now.find(id("tabs")).asType(IconTabBar::new).select("Locked")))
        .contains("disabled");
    assertThat(tabs.select("Change history")).hasSelectedTab("e").containsText("In the history");
    assertThat(tabs.select("a")).containsText("In the overview");
    assertThat(
            messageOf(opa, now -> now.find(id("nested")).asType(IconTabBar::new).select("End")))
        .contains("it has no tab \"End\"; its tabs are \"Start\", \"Parent\"");

    Page second = opa.find(id("second")).asType(Page::new);
    opa.find(id("forward")).press();
    assertThat(second).hasTitle("Second");
    second.back();
    assertThat(messageOf(opa, now -> now.find(id("first")).asType(Page::new).back()))
        .contains("it shows no back button");

    Gallery.assumeUi5(opa, 77);
    IconTabBar nested = opa.find(id("nested")).asType(IconTabBar::new);
    assertThat(nested.select("Child")).containsText("In the child");
    assertThat(nested.select("Parent")).containsText("In the parent");
  }

  @Test
  void goesThroughAWizard(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Containers").language("de"));
    Wizard wizard = opa.find(id("wizard")).asType(Wizard::new);

    assertThat(wizard.next()).hasSelectedStep("Terms");
    assertThat(messageOf(opa, now -> now.find(id("wizard")).asType(Wizard::new).next()))
        .contains("its step \"Terms\" is not valid, so it shows no button");
    assertThat(wizard).cannotAdvance();
    opa.find(id("agree")).press();
    assertThat(wizard).canAdvance();
    assertThat(wizard.next().select("Cart")).hasSelectedStep("Cart");
    wizard.finish();
    assertThat(opa.find(id("log"))).hasText("finished");
  }

  @Test
  void movesThroughLayouts(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Layouts", "sap.f", "sap.uxap", "sap.tnt"));
    Control log = opa.find(id("log"));

    SideNavigation side = opa.find(id("side")).asType(SideNavigation::new);
    assertThat(side.select("Orders")).hasSelectedItem("orders");
    assertThat(log).hasText("went to orders");
    assertThat(side).hasItems("Home", "Sales", "Orders", "Returns", "Help");
    side.select("Help");
    assertThat(log).hasText("went to help");
    opa.find(id("narrow")).press();
    side.select("Returns");
    assertThat(log).hasText("went to returns");

    DynamicPage page = opa.find(id("dynamic")).asType(DynamicPage::new);
    assertThat(page.collapseHeader()).hasCollapsedHeader();
    assertThat(page.expandHeader()).hasExpandedHeader().containsText("In the header");

    FlexibleColumnLayout columns = opa.find(id("columns")).asType(FlexibleColumnLayout::new);
    assertThat(columns).hasVisibleColumns(Column.BEGIN);
    opa.find(id("detail")).press();
    assertThat(columns).hasVisibleColumns(Column.BEGIN, Column.MID);

    ObjectPage object = columns.page(Column.MID).asType(ObjectPage::new);
    assertThat(object.select("Notes")).hasSelectedSection("Notes").containsText("All about Notes");
    assertThat(object.select("Items"))
        .hasSelectedSection("Items")
        .hasSections("General data", "Items", "Notes data");
  }
}
