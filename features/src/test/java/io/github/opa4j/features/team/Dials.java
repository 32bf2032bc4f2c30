package io.github.opa4j.features.team;

import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.features.spi.StepLibrary;
import java.util.List;

/** A team's family of controls, with its steps. */
public final class Dials implements ControlFamily, StepLibrary {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(Dial.class, "showcase.Dial").called("dial").does(Verb.SELECT, Dial::turnTo));
  }

  @Override
  public List<Class<?>> steps() {
    return List.of(DialSteps.class);
  }
}
