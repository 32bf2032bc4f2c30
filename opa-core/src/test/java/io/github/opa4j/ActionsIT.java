package io.github.opa4j;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.Selectors.type;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Tag("versions")
class ActionsIT extends BrowserCase {
  @BeforeEach
  void open() {
    show("actions");
  }

  @Test
  void pressesInEveryWay() {
    byId("target").press().press();
    assertThat(status()).isEqualTo("click 2, 0 double");
    byId("target").press(Keys.SHIFT, Keys.ALT);
    assertThat(status()).isEqualTo("click 3 shift alt, 0 double");
    byId("target").doublePress();
    assertThat(status()).isEqualTo("1 double");
    byId("target").rightPress();
    assertThat(status()).isEqualTo("context menu");
    byId("hovered").hover();
    assertThat(status()).isEqualTo("hovering");
  }

  @Test
  void reachesWhatIsNotPlainlyThere() {
    byId("dial").find(css("button").and(text("Mail"))).press();
    assertThat(status()).isEqualTo("dialled Mail");
    opa.waitFor(text("Last")).press();
    assertThat(status()).isEqualTo("Last pressed");
    byId("row").press();
    assertThat(status()).isEqualTo("row pressed");
    byId("bottom").press();
    assertThat(status()).isEqualTo("bottom pressed");
  }

  @Test
  void aClickThatWouldLandOnAnotherControlNeverReachesTheApp() {
    byId("dodger").press();

    assertThat(byId("dodger")).hasFired("press").hasNotFired("press");
    assertThat(byId("decoy")).hasNotFired("press");
  }

  @Test
  void typesEntersAndClears() {
    Control name = byId("name");
    name.type("!");
    assertThat(status()).isEqualTo("live World!");
    assertThat(name).isFocused().hasModelValue("/name", "World");
    name.clear();
    assertThat(name).isFocused().hasText("").hasModelValue("/name", "World");

    String text = "Zoë <b>'\"{x} 東京 שלום 👩‍👧\uE007";
    assertThat(name.enter(text)).hasModelValue("/name", text);
    assertThat(name.enter("")).hasModelValue("/name", "");
    assertThat(byId("notes").enter("one\ntwo\tthree")).hasModelValue("/notes", "one\ntwo\tthree");
    assertThat(byId("upper").enter("abc")).hasText("ABC");
    byId("todo").enter("Tea");
    assertThat(status()).isEqualTo("added Tea");
    byId("keys").pressKeys(Keys.chord(Keys.CONTROL, "y"));
    assertThat(status()).isEqualTo("Control+y");
  }

  @Test
  void typingKeepsSuggestionsAndEnteringTakesNoCompletion() {
    byId("country").type("S");
    assertThat(opa.findAll(type("sap.m.ListItemBase").inPopup())).hasTexts("Spain", "Sweden");

    assertThat(byId("country").enter("Spa")).hasProperty("value", "Spa");
  }

  @Test
  void scrollsAndDrags() {
    assertThat(byId("scroller")
            .scrollBy(0, 300)
            .read(Script.of("box => box.getDomRef().scrollTop"))
            .asInt())
        .isEqualTo(300);

    opa.find(text("Plum")).dragTo(opa.find(text("Apple")), DropPosition.BEFORE);
    assertThat(status()).isEqualTo("Plum Before Apple");
    opa.find(text("Apple")).dragTo(opa.find(text("Plum")), DropPosition.AFTER);
    assertThat(status()).isEqualTo("Apple After Plum");
  }

  @Test
  void uploadsAndDownloads(@TempDir Path folder) throws IOException {
    byId("uploader").upload(Files.writeString(folder.resolve("a note.txt"), "hello"));
    assertThat(byId("status")).hasText("uploaded hello");

    Path first = byId("download").download();
    assertThat(first).hasFileName("list.csv").hasContent("a;b");
    assertThat(byId("download").download()).hasFileName("list.csv").isNotEqualTo(first);
  }

  @Test
  void answersNativeDialogs() {
    byId("alert").press();
    assertThat(opa.nativeDialog()).hasText("Careful <b>now</b>");
    assertThat(failureNowOf(quick -> quick.find(id("target")).press())).isEqualTo("""
        Failed: press id("target")
          Cause:       a native dialog that says "Careful <b>now</b>" blocks the page; answer it through opa.nativeDialog()""");
    opa.nativeDialog().accept();
    assertThat(status()).isEqualTo("alerted");

    byId("confirm").press();
    opa.nativeDialog().dismiss();
    assertThat(status()).isEqualTo("confirmed false");

    byId("prompt").press();
    opa.nativeDialog().accept("Ada");
    assertThat(status()).isEqualTo("prompted Ada");
  }
}
