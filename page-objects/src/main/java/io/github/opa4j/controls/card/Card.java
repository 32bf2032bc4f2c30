package io.github.opa4j.controls.card;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.TypedControl;
import org.assertj.core.api.AssertProvider;

/**
 * A {@code sap.f.Card} or an integration card. One that loads on scrolling is scrolled to when it is used.
 *
 * <pre>{@code
 * Card sales = opa.find(name("Sales")).asType(Card::new);
 * sales.table().row("North").press();
 * }</pre>
 */
public final class Card extends TypedControl implements AssertProvider<CardAssert> {
  static final Script READING = Script.module(Card.class, "card.js", "readCard");

  /** Takes the card. */
  public Card(Control control) {
    super(control, Card.class);
  }

  /** Scrolls to it if it waits for that, and waits until it has its content. */
  public Card load() {
    opa().step("load " + this, () -> {
      Value card = control().read(READING);
      if (card.get("awaitsScrolling").asBoolean()) {
        control().hover();
      }
      if (!card.get("loaded").asBoolean()) {
        control()
            .waitUntil(
                Expectation.of("is loaded", READING, now -> now.get("loaded").asBoolean())
                    .showing(now -> "it has no content yet"));
      }
    });
    return this;
  }

  /** Presses its header, or the card if it has none. */
  public void press() {
    load().control().press();
  }

  /** Returns the title in its header. */
  public String title() {
    return load().control().read(READING).get("title").asString();
  }

  /** Loads it now, and returns a handle for a control in it. */
  public Control find(Selector part) {
    return load().control().find(part);
  }

  /** Loads it now, and returns a handle for its list or table. */
  public Table table() {
    return new Table(opa()
        .find(find(Selectors.type("sap.m.ListBase", "sap.ui.table.Table"))
            .selector()
            .describedAs("the list of " + this)));
  }

  @Override
  public CardAssert assertThat() {
    return new CardAssert(this);
  }
}
