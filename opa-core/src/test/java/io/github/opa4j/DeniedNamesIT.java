package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OpaTest(settings = "opa.strict=true")
@MockApp("../examples/walkthrough/webapp")
class DeniedNamesIT {
  @BeforeEach
  void open(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
  }

  @Test
  void whatTheAppHasOrCouldShowIsNoDoubt(Opa opa) {
    assertThat(opa.find(id("helloDialog"))).isAbsent();
    assertThat(opa.find(text("Hello Grace"))).isNotVisible();
    assertThat(opa.find(text("Hallo Welt"))).isNotVisible();
    assertThat(opa.find(name("Cancel").and(kind("button")))).isNotVisible();

    opa.close();
  }

  @Test
  void aMisspeltNameIs(Opa opa) {
    assertThat(opa.find(id("helloDialgo"))).isNotVisible();

    assertThatThrownBy(opa::close)
        .isInstanceOf(StepFailure.class)
        .hasMessageContaining(
            "\"helloDialgo\" was denied, but nothing in the app has ever had it; nearest: \"helloDialog\"");
  }

  @Test
  void soIsWhatAnIconLooksLike(Opa opa) {
    assertThatThrownBy(
            () -> assertThat(opa.find(name("hello world").and(kind("button")))).isNotVisible())
        .hasMessageContaining(
            "nothing has that name, but id(\"headerDialogButton\") looks like it");
  }

  @Test
  void soIsANameThatShowsUnderAnotherKind(Opa opa) {
    assertThat(opa.find(name("Say Hello").and(kind("tile")))).isNotVisible();

    assertThatThrownBy(opa::close)
        .hasMessageContaining(
            "\"Say Hello\" was denied as a tile, but it is on the screen as a button");
  }
}
