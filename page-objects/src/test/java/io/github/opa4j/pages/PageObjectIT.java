package io.github.opa4j.pages;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.Gallery;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class PageObjectIT {
  static final class Part extends PageObject {
    Part(PageObject parent, Scope scope) {
      super(parent, scope);
    }

    Part iNote(String note) {
      byId("note").enter(note);
      return this;
    }
  }

  static final class Outer extends PageObject {
    Outer(Opa opa) {
      super(opa, Scope.view("Pages"));
    }

    Part part(Scope scope) {
      return new Part(this, scope);
    }
  }

  @Test
  void keepsToItsOwnScope(Opa opa, MockBackend backend) {
    Outer outer = new Outer(opa);
    opa.open(Gallery.page(backend, "Pages"));

    assertThat(outer.byId("title")).hasText("Outer");
    assertThat(outer.byId("gallery")).hasText("Namesake of its view");
    assertThat(outer.findAll(id("title")).texts())
        .containsExactly("Outer", "Nested", "Nested", "Card");
    assertThat(outer.part(Scope.fragment("card")).byId("title")).hasText("Card");
    assertThat(outer.byId("note")).isAbsent();

    assertThat(outer.part(Scope.view("right")).iNote("Hello").byId("note")).hasText("Hello");
    assertThat(outer.find(Field.anyField().inView("right"))).hasText("Hello");
    assertThat(outer.part(Scope.within(id("left"))).byId("note")).hasText("");
    assertThat(outer.part(Scope.view("PagesPart")).allById("note").count()).isEqualTo(2);
  }
}
