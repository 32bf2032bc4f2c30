package io.github.opa4j.controls.card;

import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** The catalogue's entries for this package. */
public final class CardFamily implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(ControlType.of(Card.class, "sap.f.Card", "sap.ui.integration.widgets.Card")
        .called("card", "tile")
        .does(Verb.SELECT, (card, row) -> card.table().row(row).press())
        .withTraits(Script.module(Card.class, "card.js", "cardTraits")));
  }
}
