package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Device;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class ButtonsIT {
  private static Menu menu(Opa opa, String id) {
    return opa.find(id(id)).asType(Menu::new);
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "PHONE"})
  void pressesButtonsAndChoosesFromMenus(Device device, Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Buttons").device(device));

    for (String id : List.of("button", "link", "tile", "split")) {
      opa.find(id(id)).asType(Button::new).press();
    }
    menu(opa, "file").choose("Export", "PDF");
    menu(opa, "split").choose("Later");
    menu(opa, "hiddenMenu").choose("Print");
    menu(opa, "decide").choose("Approve");
    opa.find(id("decide")).press();
    menu(opa, "sheet").choose("Reject");
    assertThat(opa.find(id("log"))).hasText("Save Help Sales Send PDF Later Print Approve Reject");

    menu(opa, "file").open();
    assertThat(menu(opa, "file")).hasItems("Open", "Delete", "Export");
    // On a phone the menu is a dialog, which UI5 lays out again when it has noticed its size.
    Duration toSettle = Duration.ofSeconds(1);
    assertThat(messageOf(opa, toSettle, quick -> Menu.shown(quick).choose("Close")))
        .endsWith(
            "Cause:       the menu has no item \"Close\", only \"Open\", \"Delete\", \"Export\"\n");
    assertThat(messageOf(opa, toSettle, quick -> menu(quick, "fileMenu").choose("Delete")))
        .endsWith("Cause:       the item \"Delete\" is disabled\n");
    assertThat(messageOf(opa, toSettle, quick -> Menu.shown(quick).choose("Export")))
        .endsWith("Cause:       \"Export\" opens a submenu; name one of its items too\n");
    menu(opa, "file").open("Export");
    assertThat(menu(opa, "file").items()).containsExactly("PDF", "Open");
    menu(opa, "file").close();
    assertThat(messageOf(opa, quick -> menu(quick, "sheet").choose("Approve")))
        .contains("Cause:       it is not open");

    Button button = opa.find(id("button")).asType(Button::new);
    assertThat(button).isEnabled();
    assertThat(button.text()).isEqualTo("Save");

    Breadcrumbs crumbs = opa.find(id("crumbs")).asType(Breadcrumbs::new);
    assertThat(crumbs).hasTrail("All the products", "Food and drink", "Dairy", "Milk");
    assertThat(crumbs.trail()).endsWith("Dairy", "Milk");
    assertThat(opa.find(text("All the products"))).isNotVisible();
    crumbs.follow("All the products");
    crumbs.follow("Dairy");
    assertThat(opa.find(id("log"))).containsText("Reject All the products Dairy");
  }
}
