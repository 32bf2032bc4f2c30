package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class KeyNamesTest {
  @Test
  void readsNamesCharactersAndChords() {
    assertThat(KeyNames.parse("Page Down")).isEqualTo(Keys.PAGE_DOWN);
    assertThat(KeyNames.parse("ArrowUp")).isEqualTo(Keys.ARROW_UP);
    assertThat(KeyNames.parse("A")).isEqualTo("A");
    assertThat(KeyNames.parse("+")).isEqualTo("+");
    assertThat(KeyNames.parse("Ctrl + S")).isEqualTo(Keys.chord(Keys.CONTROL, "s"));
    assertThat(KeyNames.parse("Ctrl++")).isEqualTo(Keys.chord(Keys.CONTROL, "+"));
  }

  @Test
  void namesTheNearestKey() {
    assertThatThrownBy(() -> KeyNames.parse("Escpae"))
        .hasMessage("There is no key \"Escpae\". Did you mean \"escape\"?");
  }
}
