package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.Words;

/** Checks what the page says. */
@Topic("Texts")
public final class TextSteps {
  @Then("I see the text {opaText}{opaScope}")
  @Doc(
      example = "I see the text \"Hello Ada\"",
      note = "Give a whole text, title or value. To search a long table, use `I see the row`.")
  public void isShown(String text, Scope scope) {
    assertThat(Kinds.anyOf(scope.find(text(text)))).isVisible();
  }

  @Then("I do not see the text {opaText}{opaScope}")
  @Doc(
      example = "I do not see the text \"Hello Ada\"",
      note =
          "Also looks at all rows of a table. Without a place, it looks at unchecked toasts too.")
  public void isNotShown(String text, Scope scope) {
    Control shown = scope.find(text(text));
    assertThat(shown).isNotVisible();
    if (scope.isWholePage()) {
      // A toast fades, so a retried look at the page would always pass.
      assertThat(shown.opa().journal()).doesNotHaveToast(text);
    } else if (scope.isControl() && isShownTable(scope.control())) {
      // Scrolling also reaches the rows that cannot be read from its binding.
      assertThat(new Table(scope.control()).row(text)).doesNotExist();
    }
  }

  private static boolean isShownTable(Control place) {
    Selector tables = Catalogue.selectorOf(Table.class);
    return place
            .opa()
            .findAll(Selectors.any().and(place.selector()).and(tables))
            .count()
        == 1;
  }

  @Then("{control} shows {opaText}{opaScope}")
  @Doc(example = "the \"Name\" field shows \"Ada\"", note = "Give its whole value, text or title.")
  public void shows(Control control, String text, Scope scope) {
    assertThat(scope.narrow(control)).hasText(text);
  }

  @Then("{control} contains the text {opaText}{opaScope}")
  @Doc(
      example = "the \"Error\" dialog contains the text \"Try again\"",
      note = "Give any part of a text that the control shows.")
  public void contains(Control control, String part, Scope scope) {
    assertThat(scope.narrow(control)).containsText(part);
  }

  private static Selector text(String text) {
    return Selectors.text(text).describedAs("the text " + Words.literal(text));
  }
}
