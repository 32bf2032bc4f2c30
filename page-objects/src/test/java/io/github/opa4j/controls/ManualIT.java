package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.label;
import static io.github.opa4j.Selectors.matching;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.Selectors.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of the docs that use fields and menus. */
@OpaTest
@MockApp("gallery")
class ManualIT {
  @Test
  void fields(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Manual", "sap.ui.layout").language("de"));
    Dropdown country = opa.find(label("Country")).asType(Dropdown::new);
    country.select("Spain");
    assertThat(country).hasValue("Spain").hasSelectedKeys("ES");
    Input city = opa.find(id("city")).asType(Input::new);
    city.type("S");
    assertThat(city).hasOptions("Seoul", "Seville");
    city.pickSuggestion("Seville");
    DatePicker due = opa.find(id("due")).asType(DatePicker::new);
    due.enter(LocalDate.of(2031, 2, 3)); // types "03.02.2031" in German
    assertThat(due).hasValue(LocalDate.of(2031, 2, 3));
    Form order = opa.find(id("orderForm")).asType(Form::new);
    order.fill(Map.of("Name", "Ada", "Due", LocalDate.of(2031, 2, 3), "Gift", true));
    order.fill("Town", List.of("69190", "Walldorf")); // two fields share the label
    order.fill("Markets", List.of("Spain", "Sweden")); // one MultiComboBox
    assertThat(order).hasValues(Map.of("Name", "Ada", "Gift", true));
    assertThat(city).hasValue("Seville");
  }

  @Test
  void menusAndATeamsControl(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Manual", "sap.ui.layout"));
    Control row = opa.find(text("Milk"));
    opa.find(id("fileButton")).asType(Menu::new).choose("Export", "PDF");

    row.rightPress();
    assertThat(Menu.shown(opa)).hasItems("Copy", "Delete");
    Menu.shown(opa).choose("Delete");
    assertThat(opa.find(id("log"))).hasText("PDF:press Delete:press");

    opa.find(id("stars")).asType(Stars::new).rate(5);
    Script atLeast = Script.of("(control, ui5, least) => control.getCount() >= least");
    Control rating = opa.find(type("gallery.Stars").and(matching("4 or more", atLeast.with(4))));
    assertThat(rating)
        .satisfies(
            Expectation.of("has 5 stars", Script.of("c => c.getCount()"), stars -> stars.is(5)));
  }
}
