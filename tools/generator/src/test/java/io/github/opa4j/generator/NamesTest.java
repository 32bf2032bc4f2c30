package io.github.opa4j.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  TestApp app;

  @BeforeEach
  void createApp(@TempDir Path folder) {
    app = TestApp.in(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "save-button, saveButton",
    "fe::table.Rows, feTableRows",
    "SaveButton, saveButton",
    "URLField, URLField",
    "class, class_",
    "null, null_",
    "_, __",
    "toString, toString_",
    "opa, opa_",
    "2nd, _2nd",
    "übersicht, ubersicht",
    "一, u4e00",
    "--, unnamed"
  })
  void makesAMethodNameOfAnyId(String id, String method) {
    app.view("Main", "<Text id='" + id + "'/>");

    assertThat(app.page("MainView").accessors())
        .extracting(Accessor::method)
        .containsExactly(method);
  }

  @Test
  void numbersCollidingIdsWhateverTheirOrder() {
    app.view("A", "<Text id='a.b'/><Text id='a-b'/><Text id='aB'/><Text id='aB_2'/>")
        .view("B", "<Text id='aB_2'/><Text id='aB'/><Text id='a-b'/><Text id='a.b'/>");

    assertThat(app.page("AView").accessors())
        .containsExactlyInAnyOrderElementsOf(app.page("BView").accessors())
        .extracting(Accessor::method)
        .containsExactly("aB_4", "aB_3", "aB", "aB_2");
  }

  @Test
  void namesClassesAndPackagesAfterFilesAndFolders() {
    app.view("view/Main", "")
        .view("views/Main", "")
        .view("view/new/order-list", "")
        .view("view/EditView", "")
        .fragment("view/fragments/Main", "")
        .view("test/Ignored", "")
        .view("node_modules/lib/Ignored", "");

    assertThat(app.generator().plan().pages())
        .extracting(page -> page.name().toString())
        .containsExactly(
            "pages.EditView",
            "pages.MainView",
            "pages.MainFragment",
            "pages.new_.OrderListView",
            "pages.MainView_2");
  }

  @Test
  void namesAViewInFullOnlyWhereComponentAndManifestAgree() {
    app.view("view/Main", "")
        .file("cart/Component.ts", "/** @namespace shop.cart */")
        .file("cart/manifest.json", "{\"sap.app\": {\"id\": \"shop.cart\"}}")
        .view("cart/view/Cart", "")
        .file("tax/Component.js", "UIComponent.extend('shop.tax.Component')")
        .file("tax/manifest.json", "{\"sap.app\": {\"id\": \"${project.artifactId}\"}}")
        .view("tax/view/Tax", "");

    assertThat(app.generator().plan().pages())
        .extracting(Page::viewName)
        .containsExactly("shop.cart.view.Cart", "view.Tax", "my.app.view.Main");
  }
}
