package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.text.PathText;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesCommandTest {
  private static final List<String> PIECES = List.of(
      "class", "int", "_", "9", "-", ".", ":", " ", "a", "A", "ä", "😀", "\\", "\\u000a", "\\u0022",
      "*/", "@see", "%s", "$1", "}", "&quot;", "&lt;", "&amp;", "&#10;", "&#13;", "opa", "wait",
      "byId", "find");

  @TempDir
  Path app;

  @TempDir
  Path out;

  @TempDir
  Path classes;

  @Test
  void whatItWritesCompilesWhateverTheFileNames() throws IOException {
    view("Single", "<Button id='a'/>");
    view(
        "new/2 odd-name",
        "<mvc:XMLView viewName='Single'/><mvc:XMLView id='x' viewName='a.Single'/>");
    view("a/Single", "<mvc:XMLView id='outer' viewName='Single'/>");

    Call call = opa("pages", "--app", app, "--out", out, "--package", "shop.pages");

    assertThat(call.out()).startsWith("Generated 3 page classes for ");
    try (URLClassLoader loader = Compilation.of(classes, out)) {
      assertThat(loader.getResource("shop/pages/new_/_2OddNameView.class")).isNotNull();
    }
  }

  /** One try compiles many IDs, since the compiler is slow to start and since IDs may clash. */
  @Property(seed = "5", tries = 3, edgeCases = EdgeCasesMode.NONE)
  void whatItWritesCompilesWhateverTheIds(@ForAll("ids") List<String> ids) throws IOException {
    String controls =
        ids.stream().map(id -> "<Button id=\"" + id + "\"/>").collect(Collectors.joining("\n"));
    Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "pages");
    app = folder.resolve("app");
    view("Single", controls);
    view("Repeated", "<VBox items='{/Rows}'><HBox>" + controls + "</HBox></VBox>");

    Call call = opa("pages", "--app", app, "--out", folder.resolve("out"));

    assertThat(call.out()).startsWith("Generated 2 page classes for ");
    try (URLClassLoader loader =
        Compilation.of(Files.createDirectory(folder.resolve("classes")), folder.resolve("out"))) {
      assertThat(loader.getResource("pages/RepeatedView.class")).isNotNull();
    }
  }

  @Provide
  Arbitrary<List<String>> ids() {
    return Arbitraries.of(PIECES)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("", parts))
        .list()
        .ofMinSize(1)
        .ofMaxSize(500)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @Test
  void listsControlsWithoutAnIdAndStopsAtABrokenView() throws IOException {
    String view = PathText.of(view("Main", "<Button id='a'/>\n<Button text='Save'/>"));
    assertThat(opa("pages", "--app", app, "--out", out))
        .isEqualTo(new Call(0, """
            Generated 1 page class for 1 stable ID in %s
            1 interactive control has no stable ID, and so no method:
              %s:2: sap.m.Button text="Save"
            """.formatted(out, view), ""));

    view("Main", "\n\n<Button id='a' id='b'/>");
    Call broken = opa("pages", "--app", app, "--out", out);
    assertThat(broken.err()).startsWith("opa: " + view + ":3: ").hasLineCount(1);
    assertThat(broken.exit()).isEqualTo(2);
  }

  private Path view(String name, String content) throws IOException {
    Path file = app.resolve(name + ".view.xml");
    Files.createDirectories(file.getParent());
    return Files.writeString(
        file, "<mvc:View xmlns='sap.m' xmlns:mvc='sap.ui.core.mvc'>" + content + "</mvc:View>");
  }
}
