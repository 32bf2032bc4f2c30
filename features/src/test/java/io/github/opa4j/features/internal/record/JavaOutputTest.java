package io.github.opa4j.features.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.support.script.JsModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaOutputTest {
  @TempDir
  Path folder;

  @Test
  void generatedPagesStandForTheControlsThatTheyHave() {
    List<PageMethod> pages = List.of(
        new PageMethod("shop.views.ListView", "shop.view.List", "search", "search", "SearchField"),
        new PageMethod("shop.views.ListView", "shop.view.List", "goods", "goods", "Table"),
        new PageMethod("shop.views.OtherView", "shop.view.Other", "total", "total", "Control"),
        new PageMethod("shop.views.AskFragment", "", "yes", "yes", "Button"));
    Map<String, String> views = Map.of(
        "search",
        "shop.view.List",
        "goods",
        "shop.view.List",
        "total",
        "shop.view.List",
        "yes",
        "");
    List<Step> steps = Stream.of(
            "Given the app is open",
            "When I search for \"{env>CODE}\" in the \"search\" field",
            "When I press the \"Buy\" button in the row \"Milk\" in the \"goods\" table",
            "When I press the \"yes\" button",
            "Then the \"total\" text in the \"List\" view shows \"3 € \\{env>X}\"")
        .map(text -> new Step(TypedStep.parse(text), views))
        .toList();
    Settings settings = Settings.load().with("opa.app", folder.resolve("webapp").toString());

    String java = new JavaOutput(folder.resolve("src/test/java/shop/BuyIT.java"), settings, pages)
        .text(steps);

    assertThat(java).isEqualTo("""
        package shop;

        import static io.github.opa4j.Selectors.kind;
        import static io.github.opa4j.Selectors.name;
        import static org.assertj.core.api.Assertions.assertThat;

        import io.github.opa4j.Opa;
        import io.github.opa4j.backend.MockApp;
        import io.github.opa4j.backend.MockBackend;
        import io.github.opa4j.junit.OpaTest;
        import org.junit.jupiter.api.Test;
        import shop.views.AskFragment;
        import shop.views.ListView;

        @OpaTest
        @MockApp("webapp")
        class BuyIT {

          @Test
          void journey(Opa opa, MockBackend backend) {
            ListView listView = new ListView(opa);
            AskFragment askFragment = new AskFragment(opa);

            opa.open(backend.appUrl());
            listView.search().search(System.getenv("CODE"));
            listView.goods().row("Milk").find(name("Buy").and(kind("button"))).press();
            askFragment.yes().press();
            assertThat(opa.find(name("total").and(kind("text")).inView("List"))).hasText("3 \\u20ac {env>X}");
          }
        }
        """);
  }

  @Test
  void anUploadIsBesideTheTestUnlessAPlaceholderNamesIt() {
    List<Step> steps = Stream.of("a.pdf", "{env>FILE}")
        .map(name -> Studio.step("When I upload \"" + name + "\" with the \"Scan\" field"))
        .toList();

    assertThat(new JavaOutput(folder.resolve("src/test/java/UpIT.java"), Settings.load(), List.of())
            .text(steps))
        .contains(
            ".upload(Path.of(\"src/test/java/a.pdf\"));",
            ".upload(Path.of(System.getenv(\"FILE\")));");
  }

  @Test
  void everyRuleGivesJavaThatCompiles() throws IOException {
    List<Step> steps = JsModule.source(JavaOutput.class, "java-statements.txt")
        .lines()
        .filter(line -> line.contains(" => "))
        .flatMap(line -> examplesOf(line.split(" => ", 2)[0]))
        .map(Studio::step)
        .toList();
    Path file = folder.resolve("AllIT.java");

    String java = new JavaOutput(
            file, Settings.load().with("opa.url", "http://localhost/"), List.of())
        .text(steps);

    assertThat(steps).hasSizeGreaterThan(70);
    Compiled.of(file, java).close();
  }

  private static Stream<String> examplesOf(String rule) {
    String step = rule.replace("(\"[#?].*\")", "\"#/a\"")
        .replace("(\\d+) rows?", "2 rows")
        .replace("key TEXT", "key \"Control+Shift+PageDown\"")
        .replace("TEXT", "\"a \\\"b\\\" \\u0022 {env>C}\"")
        .replace("ROW", "the row whose \"A\" is \"1\" and \"B\" is \"2\" in the table")
        .replace(
            "CONTROL",
            "the 2nd \"x\" control in the first row in the \"y\" table in the \"z\" view")
        .replace("PLACES", " in the dialog")
        .replace("FIELD", "the field")
        .replace("TAB", "the \"x\" tab")
        .replace("BUTTON", "the \"x\" button");
    String table = step.endsWith(":") ? "\n| a | b |\n| c | d |" : "";
    String choices = step.replaceAll("^[^(]*\\(?|\\).*", "");
    return Stream.of(choices.split("\\|", -1))
        .map(word -> "When " + step.replace("(" + choices + ")", word) + table);
  }
}
