package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.State;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.card.Card;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class CardsIT {
  private static Card card(Opa opa, String title) {
    return new Card(opa.find(name(title).and(kind("card"))));
  }

  @Test
  void findsCardsByTitleAlsoWhereTheyLoadOnScrolling(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Cards", "sap.f", "sap.ui.integration"));

    assertThat(card(opa, "Revenue")).hasSubtitle("This year").hasNumber("65");
    assertThat(messageOf(opa, quick -> assertThat(card(quick, "Revenue")).hasNumber("66")))
        .contains("\"65\"");
    card(opa, "Revenue").press();
    assertThat(opa.find(id("log"))).hasText("header");

    assertThat(opa.find(id("sales"))).hasState(State.BUSY);
    assertThat(card(opa, "Sales").table()).hasRowCount(2);
    Verb.SELECT.on(card(opa, "Sales").control(), "South");
    assertThat(opa.find(id("log"))).hasText("South");

    assertThat(opa.find(id("returns"))).hasState(State.BUSY);
    assertThat(opa.find(id("returns")).asType(Card::new))
        .hasTitle("Returns")
        .doesNotHaveState(State.BUSY);
  }
}
