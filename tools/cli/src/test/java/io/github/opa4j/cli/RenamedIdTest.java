package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the walkthrough's own page objects against what is generated from a copy of its views. */
class RenamedIdTest {
  private static final String PACKAGE = "io.github.opa4j.examples.walkthrough";
  private static final Path PAGES =
      Path.of(Call.WALKTHROUGH, "src/test/java", PACKAGE.replace('.', '/'), "pages");

  @TempDir
  Path app;

  @TempDir
  Path generated;

  @Test
  void aRenamedIdBreaksCompilation(@TempDir Path before, @TempDir Path after) throws IOException {
    try (Stream<Path> views = Files.list(Path.of(Call.WALKTHROUGH, "webapp/view"))) {
      for (Path view : views.toList()) {
        Files.copy(view, Files.createDirectories(app.resolve("view")).resolve(view.getFileName()));
      }
    }
    generateAndCompile(before);

    Path panel = app.resolve("view/HelloPanel.view.xml");
    Files.writeString(panel, Files.readString(panel).replace("\"sayHelloButton\"", "\"greet\""));

    assertThatThrownBy(() -> generateAndCompile(after))
        .hasMessageContainingAll("GreetingPanel.java", "sayHelloButton()");
  }

  private void generateAndCompile(Path classes) throws IOException {
    assertThat(opa("pages", "--app", app, "--out", generated, "--package", PACKAGE + ".views")
            .exit())
        .isZero();
    Compilation.of(classes, generated, PAGES).close();
  }
}
