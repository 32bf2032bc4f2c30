package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.junit.OpaTest;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
@Tag("thorough")
class WebComponentsIT {
  private static Control named(Opa opa, String name, String kind) {
    return opa.find(name(name).and(kind(kind)));
  }

  private static Field field(Opa opa, String name) {
    return new Field(named(opa, name, "field"));
  }

  @Test
  void worksThoseThatUi5Wraps(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "WebComponents", "sap.ui.webc.main"));

    for (String name : List.of("Your town", "Remark")) {
      field(opa, name).enter("Leeds");
      assertThat(field(opa, name)).hasValue("Leeds");
    }
    for (String name : List.of("Urgent", "Newsletter", "Courier")) {
      CheckBox box = new CheckBox(named(opa, name, "checkbox"));
      assertThat(box).isNotChecked();
      box.check();
      assertThat(box).isChecked().hasProperty("checked", true);
    }
    assertThat(messageOf(opa, quick -> new CheckBox(named(quick, "Archived", "checkbox")).check()))
        .contains("read-only");

    assertThat(field(opa, "Size")).hasValue("Small").hasOptions("Small", "Large");
    field(opa, "Size").select("Large");
    assertThat(field(opa, "Size")).hasValue("Large");
    field(opa, "Country").select("Spain");
    assertThat(field(opa, "Country")).hasValue("Spain");
    field(opa, "Colours").enter("Red, Blue");
    Verb.DESELECT.on(named(opa, "Colours", "field"), "Red");
    assertThat(field(opa, "Colours")).hasValues("Blue");
    DatePicker delivery = new DatePicker(named(opa, "Delivery", "field"));
    delivery.enter(LocalDate.of(2031, 2, 3));
    assertThat(delivery).hasValue("03.02.2031");

    assertThat(new Panel(named(opa, "Archive", "panel")).expand()).isExpanded();
    assertThat(opa.find(text("Old things"))).isVisible();

    Table fruit = new Table(named(opa, "Fruit", "list"));
    fruit.row("Apple").select();
    assertThat(fruit).hasRowCount(3).hasSelectedRowCount(1).hasGroupHeaders("Local");
    Table stock = opa.find(id("stock")).asType(Table::new);
    assertThat(stock).hasColumnHeaders("Product", "Amount").hasColumnTexts("Amount", "3", "8");
    assertThat(stock.row("Amount", "8").select()).isSelected();
    assertThat(stock.row("Milk")).isNotSelected();
    assertThat(opa.find(id("none")).asType(Table::new)).hasRowCount(0);

    new Button(named(opa, "Send", "button")).press();
    Dialog confirm = new Dialog(named(opa, "Send it?", "dialog"));
    assertThat(confirm).hasTitle("Send it?").hasButtons("Yes");
    confirm.closeWith("Yes");
    assertThat(opa.find(id("log"))).hasText("sent");
  }

  @Test
  void worksByRolesOnAPageWithoutUi5(Opa opa, MockBackend backend) {
    opa.open(URI.create(backend.appUrl()).resolve("roles.html").toString());

    CheckBox wrap = new CheckBox(named(opa, "Gift wrap", "checkbox"));
    wrap.check();
    assertThat(wrap).isChecked();

    assertThat(field(opa, "Payment")).hasValue("Cash").hasOptions("Cash", "Card");
    field(opa, "Payment").select("Card");
    assertThat(field(opa, "Payment")).hasValue("Card");
    Field extras = new Field(named(opa, "Extras", "list"));
    extras.enter("Ribbon");
    assertThat(extras).hasValues("Ribbon");
    assertThat(messageOf(opa, quick -> new Field(named(quick, "Extras", "list")).select("Bow")))
        .contains("\"Bow\"", "\"Bag\"", "\"Ribbon\"");

    new Panel(named(opa, "Terms", "panel")).expand();
    assertThat(opa.find(text("No returns"))).isVisible();

    Table basket = new Table(named(opa, "Basket", "table"));
    assertThat(basket).hasRowCount(2).hasColumnTexts("Price", "1.20", "4.50");
    basket.row("Product", "Cheese").select();
    assertThat(basket).hasSelectedRowCount(1);
    assertThat(basket.row("Bread")).doesNotExist();
    assertThat(messageOf(
            opa,
            quick -> new Table(named(quick, "Basket", "table")).row("Cost", "1").press()))
        .contains("\"Shelf\", \"Product\", \"Price\"");

    Table chores = new Table(named(opa, "Chores", "list"));
    chores.row("Dust, today").delete();
    assertThat(chores).hasRowCount(1);

    named(opa, "Order", "button").press();
    Dialog thanks = new Dialog(named(opa, "Thank you", "dialog"));
    assertThat(thanks).hasTitle("Thank you").hasButtons("Close");
    thanks.dismiss();
    assertThat(thanks).isClosed();
  }
}
