package io.github.opa4j.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.support.text.PathText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewParserTest {
  TestApp app;

  @BeforeEach
  void createApp(@TempDir Path folder) {
    app = TestApp.in(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void readsFilesAsEditorsSaveThem(String encoding) {
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    String xml = mark + "<?xml version='1.0' encoding='UTF-8'?>\r\n<mvc:View " + TestApp.NAMESPACES
        + ">\r\n<Button text='Grüße'/></mvc:View>";
    app.file("Main.view.xml", xml.getBytes(Charset.forName(encoding)));

    assertThat(app.generator().plan().withoutId())
        .containsExactly(
            new Finding(app.root().resolve("Main.view.xml"), 3, "sap.m.Button text=\"Grüße\""));
  }

  @Test
  void namesEveryBrokenViewWithItsLineAndWritesNothing(@TempDir Path out) {
    app.view("A", "<Page>\n<Button>\n</Page>")
        .view("Fine", "")
        .file("B.view.xml", "<mvc:View xmlns:mvc='sap.ui.core.mvc'>\n<Page\n/></mvc:View>")
        .file("C.fragment.xml", "");
    String root = PathText.of(app.root());

    assertThatThrownBy(() -> app.generator().writeTo(out))
        .isInstanceOf(GeneratorException.class)
        .hasMessageStartingWith(root + "/A.view.xml:4: ")
        .hasMessageContaining("\n" + root + "/B.view.xml"
            + ":2: <Page> has no namespace. Is xmlns=\"sap.m\" missing?\n")
        .hasMessageContaining(root + "/C.fragment.xml:1: ");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void leavesExternalEntitiesUnread() {
    app.file("other.xml", "<Button xmlns='sap.m' id='external'/>")
        .file(
            "Main.view.xml",
            "<!DOCTYPE x [<!ENTITY other SYSTEM '"
                + app.root().resolve("other.xml").toUri() + "'>]><mvc:View " + TestApp.NAMESPACES
                + ">&other;<Text id='own'/></mvc:View>");

    assertThat(app.methods("MainView")).containsExactly("own CONTROL own Control");
  }
}
