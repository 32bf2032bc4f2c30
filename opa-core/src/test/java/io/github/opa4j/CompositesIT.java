package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.internal.input.Mouse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("versions")
class CompositesIT extends BrowserCase {
  @BeforeEach
  void open() {
    show("composites");
  }

  @Test
  void aPressGoesToTheInnerButtonOnlyOfAControlThatMerelyWrapsIt() {
    byId("bar").press();
    assertThat(status()).isEqualTo("untouched");
    byId("wrapper").pressAt(0.9, 0.5);
    assertThat(status()).isEqualTo("untouched");
    byId("card").press();
    assertThat(status()).isEqualTo("card pressed");
    byId("wrapper").press();
    assertThat(status()).isEqualTo("Inner pressed");
  }

  @Test
  void aWrappedButtonThatIsDisabledIsNotPressed() {
    assertThat(failureOf(quick -> quick.find(id("blocked")).press())).isEqualTo("""
        Failed: press id("blocked")
          Cause:       its part type("sap.m.Button").and(text("Locked")) is disabled""");
  }

  /** The click never comes here, so the check waits for as long as one may take: a second. */
  @Test
  void ui5DoesNotCheckSizesWhileAClickIsOnItsWay() {
    int before = opa.read(Script.of("() => Math.floor(performance.now())")).asInt();
    opa.step(
        "aim",
        () -> opa.session()
            .mouse
            .aim(opa.viewpoint(), text("Anchored").query(), Mouse.Purpose.PRESS));
    byId("sized").read(Script.of("box => { box.getDomRef().style.width = '900px'; }"));

    Value noticedAt = byId("sized")
        .waitUntil(Expectation.of(
            "UI5 has seen its size",
            Script.of("box => Math.ceil(box.data('noticedAt'))"),
            time -> time.asInt() > 0));
    assertThat(noticedAt.asInt()).isGreaterThanOrEqualTo(before + 1000);
  }
}
