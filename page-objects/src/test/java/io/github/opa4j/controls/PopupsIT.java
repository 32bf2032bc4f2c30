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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class PopupsIT {
  @Test
  void worksWithDialogsAndPopovers(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Popups"));
    Dialog dialog = opa.find(id("dialog")).asType(Dialog::new);
    Control log = opa.find(id("log"));

    assertThat(dialog).isClosed();
    opa.find(id("openDialog")).press();
    assertThat(dialog).isOpen().hasTitle("Order").hasButtons("Check", "More", "OK");
    dialog.find(id("note")).enter("Soon");
    assertThat(messageOf(opa, now -> assertThat(Dialog.topmost(now)).hasTitle("Offer")))
        .isEqualTo("""
            Failed: check that the top-most dialog has the title "Offer"
              Actual:      "Order"
            """);
    assertThat(messageOf(opa, Duration.ofSeconds(1), now -> Dialog.topmost(now).closeWith("Check")))
        .contains("close the top-most dialog with \"Check\"", "has closed it");
    assertThat(log).hasText("checked");
    dialog.press("More");
    assertThat(Dialog.topmost(opa)).hasTitle("Details");
    assertThat(messageOf(opa, now -> now.find(id("dialog")).asType(Dialog::new).press("OK")))
        .contains("it is behind the modal");
    Dialog.topmost(opa).closeWith("OK");
    assertThat(dialog).isOpen();
    dialog.dismiss();
    assertThat(Dialog.topmost(opa)).isClosed();

    Popover popover = opa.find(id("popover")).asType(Popover::new);
    opa.find(id("openPopover")).press();
    assertThat(popover).hasTitle("Hint").hasButtons("Got it").containsText("Press on");
    popover.closeWith("Got it");
    assertThat(popover).isClosed();

    opa.find(id("openBusy")).press();
    assertThat(opa.find(id("busy")).asType(BusyDialog::new)).isOpen().containsText("Working");
    BusyDialog.topmost(opa).cancel();
    assertThat(BusyDialog.topmost(opa)).isClosed();
    assertThat(log).hasText("stopped");
  }

  @Test
  void answersMessagesInAnyLanguage(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Popups").language("de"));
    MessageBox box = MessageBox.topmost(opa);

    opa.find(id("ask")).press();
    assertThat(box).hasType("Question").hasMessage("Delete Milk?").hasButtons("OK", "Abbrechen");
    box.closeWith(MessageBox.Action.CANCEL);
    assertThat(box).hasType("Error").hasMessage("Answered CANCEL");
    box.closeWith(MessageBox.Action.CLOSE);
    assertThat(box).isClosed();

    MessagePopover messages = opa.find(id("messages")).asType(MessagePopover::new);
    opa.find(id("openMessages")).press();
    assertThat(messages).hasMessageCount(2).containsMessage("Error", "Name is missing");
    assertThat(messageOf(
            opa,
            now -> assertThat(now.find(id("messages")).asType(MessagePopover::new))
                .containsMessage("Error", "Price is high")))
        .endsWith("""
              Actual:      2 messages
                           Error "Name is missing"
                           Warning "Price is high"
            """);
    messages.pressMessage("Name is missing");
    assertThat(opa.find(id("log"))).hasText("to the field");
    messages.pressMessage("Price is high");
    assertThat(messages).containsText("It has doubled");
    messages.dismiss();

    MessageStrip strip = opa.find(id("strip")).asType(MessageStrip::new);
    assertThat(strip).hasType("Warning").hasMessage("Stock is low");
    strip.close();
    assertThat(strip).isNotVisible();
  }

  @Test
  void picksInSelectDialogs(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Popups").language("de"));
    SelectDialog dialog = SelectDialog.topmost(opa);
    Control log = opa.find(id("log"));

    opa.find(id("openOne")).press();
    assertThat(dialog).hasTitle("Item");
    assertThat(dialog.table()).hasRowCount(25);
    assertThat(dialog.search("m 2").table()).hasRowCount(6);
    assertThat(messageOf(opa, now -> SelectDialog.topmost(now).select("Item 2", "Item 20")))
        .contains("it takes only one row");
    dialog.select("Item 24");
    assertThat(log).hasText("Item 24");

    opa.find(id("openOne")).press();
    dialog.cancel();
    assertThat(log).hasText("cancelled");

    opa.find(id("openSeveral")).press();
    opa.find(id("several")).asType(SelectDialog::new).select("Milk", "Cheese");
    assertThat(log).hasText("Milk and Cheese");
  }
}
