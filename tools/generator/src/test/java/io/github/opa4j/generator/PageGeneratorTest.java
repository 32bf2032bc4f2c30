package io.github.opa4j.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageGeneratorTest {
  @TempDir
  Path project;

  @TempDir
  Path out;

  @Test
  void writesTheSameBytesWhereverTheAppLies(@TempDir Path elsewhere) throws IOException {
    TestApp.in(project.resolve("webapp")).view("view/Main", "<Button id='save'/>");
    TestApp.in(elsewhere.resolve("my äpp")).view("view/Main", "<Button id='save'/>");
    Files.writeString(
        elsewhere.resolve("ui5.yaml"), "resources:\n  paths:\n    webapp: \"my äpp\"\n");

    new PageGenerator(project, "pages", Map.of()).writeTo(out.resolve("a"));
    new PageGenerator(elsewhere, "pages", Map.of()).writeTo(out.resolve("b"));

    assertThat(out.resolve("a/pages/MainView.java"))
        .hasSameBinaryContentAs(out.resolve("b/pages/MainView.java"))
        .content()
        .contains("super(opa, Scope.view(\"my.app.view.Main\"));", """
          /**
           * The sap.m.Button "save".
           */
          public Button save() {
            return new Button(byId("save"));
          }
        """);
  }

  @Test
  void removesItsStaleFilesAndTouchesNothingElse() throws IOException {
    TestApp app = TestApp.in(project).view("Kept", "").view("sub/Gone", "");
    app.generator().writeTo(out);
    new PageGenerator(project, "pages.other", Map.of()).writeTo(out);
    Path own = Files.writeString(out.resolve("pages/Own.java"), "class Own {}");
    Path kept =
        Files.setLastModifiedTime(out.resolve("pages/KeptView.java"), FileTime.fromMillis(0));

    Files.delete(project.resolve("sub/Gone.view.xml"));
    app.generator().writeTo(out);

    assertThat(out.resolve("pages/sub/GoneView.java")).doesNotExist();
    assertThat(out.resolve("pages/other/sub/GoneView.java")).exists();
    assertThat(own).exists();
    assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
  }

  @Test
  void overwritesNoFileOfTheUsers() {
    TestApp app = TestApp.in(project).view("Main", "");
    new TestApp(out).file("pages/MainView.java", "class MainView {}");

    assertThatThrownBy(() -> app.generator().writeTo(out))
        .hasMessage(out.resolve("pages/MainView.java")
            + " would be overwritten, but was not generated for this package. Move it away.");
    assertThat(out.resolve("pages/MainView.java")).hasContent("class MainView {}");
  }

  @Test
  void namesTheCauseOfABadCall() {
    assertThatThrownBy(() -> new PageGenerator(project.resolve("nope"), "pages", Map.of()))
        .hasMessage("The app folder " + project.resolve("nope") + " does not exist");
    assertThatThrownBy(() -> new PageGenerator(project, "pages", Map.of()))
        .hasMessage("There is no UI5 app in " + project + ": no view, component or index.html");
    TestApp.in(project);
    assertThatThrownBy(() -> new PageGenerator(project, "my-pages", Map.of()))
        .hasMessage("\"my-pages\" is not the name of a Java package");
    assertThatThrownBy(() -> new PageGenerator(project, "pages", Map.of("my.Dial", "Dial")))
        .hasMessage(
            "The typed control for my.Dial must be a Java class with its package, not \"Dial\"");
  }
}
