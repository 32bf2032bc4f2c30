package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AccessibilityIT extends BrowserCase {
  @Test
  void namesTheControlsThatBreakARuleUnlessThatIsAccepted() {
    show("pictures");

    KnownViolation[] known = {
      KnownViolation.of("color-contrast"), KnownViolation.of("label").in(id("note"))
    };
    assertThat(opa.find(id("note"))).isAccessible(known);
    assertThat(opa.find(id("save"))).isAccessible();

    Selector onAnotherPage = id("street").within(id("address"));
    assertThat(opa.find(id("save"))).isAccessible(KnownViolation.of("label").in(onAnotherPage));

    KnownViolation elsewhere = KnownViolation.of("label").in(id("save"));
    assertThat(failureOf(hasty -> assertThat(hasty).isAccessible(known[0], elsewhere)))
        .startsWith("Failed: check that the page has no accessibility violations")
        .containsIgnoringWhitespaces("""
            label (critical): Form elements must have labels
              the <input> of sap.m.Input "note"
            """);
    assertThat(failureOf(hasty -> assertThat(hasty).isAccessible(KnownViolation.of("lable"))))
        .contains("axe-core has no rule \"lable\"; the nearest are \"label\"");
  }
}
