package io.github.opa4j.features.team;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.controls.spi.Way;

/** A team's typed control. */
public final class Dial extends TypedControl {
  public Dial(Control control) {
    super(control, Dial.class);
  }

  public void turnTo(String mark) {
    wayTo(mark).go(control(), "turn " + this + " to " + mark);
  }

  public void checkAt(String mark) {
    control().assertThat().satisfies(wayTo(mark).arrival());
  }

  private static Way wayTo(String mark) {
    return new Way(
        "is at " + mark, Script.module(Dial.class, "dial.js", "wayTo").with(mark));
  }
}
