package io.github.opa4j.controls.card;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Expectation;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;

/** Assertions on a {@link Card}. Those on its header load it first. */
public final class CardAssert extends AbstractControlAssert<CardAssert> {
  private final Card card;

  CardAssert(Card card) {
    super(card.control());
    this.card = card;
  }

  /** Its header has this title. */
  public CardAssert hasTitle(String title) {
    return has("title", title);
  }

  /** Its header has this subtitle. */
  public CardAssert hasSubtitle(String subtitle) {
    return has("subtitle", subtitle);
  }

  /** Its numeric header shows this number, without its scale and unit. */
  public CardAssert hasNumber(String number) {
    return has("number", number);
  }

  private CardAssert has(String part, String text) {
    card.load();
    return satisfies(Expectation.of(
            "has the " + part + " " + Words.literal(text),
            Card.READING,
            found -> Normaliser.same(found.get(part).asString(), text))
        .showing(found -> found.get(part).toString()));
  }
}
