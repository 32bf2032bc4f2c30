package io.github.opa4j;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The model of the screen with no UI5: tricks of CSS, shadow roots and frames. */
@Tag("thorough")
class PlainPageIT extends BrowserCase {
  @BeforeEach
  void open() {
    opa.open(backend.url("plain/index.html"));
  }

  private Control the(String name, String kind) {
    return opa.find(name(name).and(kind(kind)));
  }

  @Test
  void seesOnlyWhatLeavesAMarkWithinReach() {
    List<String> seen = Stream.concat(
            opa.findAll(css("body > p").includingHidden()).properties("textContent").stream()
                .map(Value::asString),
            Stream.of("Each Word"))
        .filter(each -> opa.find(text(each)).isVisible())
        .toList();

    assertThat(seen).containsExactly("Gradient", "each word", "Far down", "Each Word");
    assertThat(failureOf(
            it -> assertThat(it.find(css("body > p").includingHidden().nth(0))).isVisible()))
        .contains("Actual:      hidden: it has a place off the page");
  }

  @Test
  void worksWebComponents() {
    the("Town", "field").enter("Leeds");
    assertThat(the("town", "field")).hasText("Leeds").isEditable();
    opa.find(name("Order").and(kind("button")).within(name("Delivery"))).press();

    assertThat(the("status", "text")).hasText("Order pressed");
    assertThat(the("Cancel", "button")).isDisabled();
    assertThat(opa.find(text("Invoice"))).isNotVisible();
  }

  @Test
  void actsOnlyInTheModalDialog() {
    the("Ask", "button").press();
    assertThat(the("Question", "dialog")).isVisible();
    the("Ask", "button").press();

    assertThat(the("status", "text")).hasText("inner pressed");
    assertThat(failureOf(it -> it.find(name("Order")).press())).contains("it is behind the modal");
  }

  @Test
  void looksIntoVisibleFrames() {
    assertThat(failureOf(it -> assertThat(it.find(text("In the frame"))).isNotVisible()))
        .contains("Actual:      visible: p status");

    the("Street", "field").enter("High Street");
    the("Deliver", "button").press();

    assertThat(the("Street", "field")).hasText("High Street");
    assertThat(opa.find(text("Deliver pressed"))).isVisible();
  }

  @Test
  void doesNotDenyWhatAFrameOfAnotherOriginShows() {
    String elsewhere = backend.url("plain/framed.html").replace("127.0.0.1", "localhost");
    opa.read(Script.of("""
        (page, _, url) => new Promise((loaded) => {
          Object.assign(page.querySelector("iframe"), { onload: () => loaded(true), src: url });
        })""").with(elsewhere));

    assertThat(failureOf(it -> assertThat(it.find(text("In the frame"))).isNotVisible()))
        .contains("Cause:       a frame shows it");
    assertThat(opa.find(text("Not in the frame"))).isNotVisible();
  }

  @Test
  void waitsForWhatAPageStartsLate() {
    opa.open(backend.url("plain/late.html"));
    Control denied = opa.withTimeout(Duration.ofSeconds(2)).find(text("Access denied"));

    org.assertj.core.api.Assertions.assertThatThrownBy(() -> assertThat(denied).isNotVisible())
        .isInstanceOf(StepFailure.class);
  }
}
