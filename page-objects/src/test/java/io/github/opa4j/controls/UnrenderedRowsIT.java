package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.State;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
@Tag("thorough")
class UnrenderedRowsIT {
  static void assertReachable(Opa opa, String... texts) {
    for (String each : texts) {
      assertThat(messageOf(opa, now -> assertThat(now.find(text(each))).isNotVisible()))
          .as(each)
          .contains("in a row");
    }
  }

  static void assertAbsent(Opa opa, String... texts) {
    for (String each : texts) {
      assertThat(opa.find(text(each))).isNotVisible();
    }
  }

  @Test
  void aTextInARowThatHasNotGrownCannotBeDenied(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Unrendered"));

    assertReachable(opa, "ITEM 24", "Code C9930", "128.00", "128.00 kg", "The last one");
    assertAbsent(opa, "Item 24", "ITEM 20", "ITEM 25", "Secret 100", "130.00");
    assertThat(opa.find(text("ITEM 24").within(id("responsive")))).isNotVisible();
    assertThat(opa.find(id("growing")).aggregation("items").count()).isEqualTo(2);
    assertThat(opa.find(id("empty"))).hasState(State.EMPTY);
    assertThat(messageOf(opa, now -> assertThat(now.find(id("growing"))).hasState(State.EMPTY)))
        .contains("not empty");
  }

  @Test
  void norCanOneThatIsScrolledAway(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "GridRows", "sap.ui.table"));

    assertReachable(opa, "Item 9999", "Pear", "Salt");
    assertAbsent(opa, "Item 10000", "Lime");
    assertThat(opa.find(id("many"))).hasProperty("firstVisibleRow", 0);
    assertThat(opa.find(id("empty"))).hasState(State.EMPTY);
    assertThat(messageOf(opa, now -> new Table(now.find(id("many"))).rowAt(0).press()))
        .contains("it is inactive");
  }

  @Test
  void whatCannotBeCheckedIsADoubt(MockBackend backend) {
    try (Opa strict = Opa.start(Settings.load().with("opa.strict", "true"))) {
      strict.open(Gallery.page(backend, "Unrendered"));
      Table list = new Table(strict.find(id("growing")));

      assertThat(list).containsRow(Map.of("Text", "ITEM 1"));
      assertThatThrownBy(() -> assertThat(list).containsRow(Map.of("Product", "ITEM 1")))
          .hasMessageContaining(
              "the list has no column \"Product\", so the text may stand anywhere in an item; its columns are \"Title\", \"Description\", \"Text\"");
      strict.find(id("show")).press();
      assertThatThrownBy(() -> assertThat(strict.find(text("Made 24"))).isNotVisible())
          .hasMessageContaining("id(\"made\") has rows that could not be read without scrolling");
    }
  }
}
