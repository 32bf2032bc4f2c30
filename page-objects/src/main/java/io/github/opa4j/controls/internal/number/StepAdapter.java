package io.github.opa4j.controls.internal.number;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.FieldDriver;

/** Step inputs. A number as Java prints it is typed with the page's decimal separator. */
public final class StepAdapter implements FieldDriver {
  private static final Script READING =
      Script.module(StepAdapter.class, "step-input.js", "readStepInput");

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    boolean isFraction = value.matches("-?\\d+\\.\\d+");
    field.enter(
        isFraction ? value.replace(".", field.read(READING).get("point").asString()) : value);
  }
}
