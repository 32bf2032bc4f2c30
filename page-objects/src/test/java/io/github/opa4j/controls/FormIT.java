package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class FormIT {
  @Test
  void fillsAndReadsEveryTypeByLabel(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Form", "sap.ui.layout"));
    Form form = opa.find(id("page")).asType(Form::new);
    Map<String, Object> order = Map.of(
        "Name",
        "Ada",
        "Town",
        List.of("69190", "Walldorf"),
        "Country",
        "Spain",
        "Markets",
        List.of("Sweden", "Korea, South"),
        "Due",
        LocalDate.of(2031, 2, 3),
        "Amount",
        12,
        "Size",
        "Large",
        "Gift",
        true,
        "Rating",
        4);

    form.fill(order);

    assertThat(form).hasValues(order).hasModelValue("/name", "Ada");
    assertThat(form.field("Town", 1)).hasValue("Walldorf");
    assertThat(form.values().toString())
        .isEqualTo(
            "{Number=4711, Name=Ada, Town=69190, Walldorf, Country=Spain,"
                + " Markets=Sweden, Korea, South, Due=Feb 3, 2031, Amount=12, Size=Large, Gift=true, Rating=4}");

    assertThat(messageOf(
            opa,
            quick -> assertThat(new Form(quick.find(id("loose"))))
                .hasValues(Map.of("Rating", 5, "Stars", 4))))
        .isEqualTo("""
            Failed: check that id("loose") has "Rating" = "5", "Stars" = "4"
              Actual:      "Rating" = "4"
                           "Stars" is not among ["Rating"]
            """);
    assertThat(messageOf(opa, quick -> new Field(quick.find(id("form"))).enter("Ada")))
        .contains(
            "it is a sap.ui.layout.form.SimpleForm that holds 9 fields, and the step needs one");
    assertThat(messageOf(opa, quick -> new Form(quick.find(id("form"))).fill("Town", List.of("x"))))
        .isEqualTo("""
            Failed: fill "Town" in id("form")
              Cause:       the label has 2 fields, so it takes as many values, not 1
            """);
  }

  @Test
  void worksTheFieldsOfAPageWithoutUi5(Opa opa, MockBackend backend) {
    opa.open(URI.create(backend.appUrl()).resolve("plain.html").toString());

    Map.of("#user", "ada", "#remember", "true", "#language", "Spanish").forEach((part, value) -> {
      Field field = new Field(opa.find(css(part)));
      field.enter(value);
      assertThat(field).hasValue(value);
    });
    Field language = new Field(opa.find(css("#language")));
    language.select("de");
    assertThat(language).hasValue("German").hasOptions("German", "Spanish");
  }

  @Test
  void anMdcFieldStandsForTheFieldInsideIt(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "MdcFields", "sap.ui.mdc"));

    Field name = opa.find(id("name")).asType(Field::new);
    assertThat(name).hasValue("Grace");
    name.select("Joan");
    assertThat(name).hasModelValue("/name", "Joan");
    name.enter("Ada");
    assertThat(name).hasValue("Ada").hasModelValue("/name", "Ada");
    DatePicker day = opa.find(id("day")).asType(DatePicker::new);
    day.enter(LocalDate.of(2031, 2, 3));
    assertThat(day).hasModelValue("/day", Instant.parse("2031-02-03T00:00:00Z"));

    assertThat(opa.find(id("shown")).asType(Field::new)).hasValue("Ada");
    assertThat(messageOf(opa, quick -> new Field(quick.find(id("shown"))).enter("Bob")))
        .contains("Cause:       it is read-only");
  }
}
