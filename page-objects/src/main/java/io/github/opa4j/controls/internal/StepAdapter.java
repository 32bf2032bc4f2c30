package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.FieldAdapter;
import java.util.List;

/** Step inputs. A number as Java prints it is typed with the page's decimal separator. */
public final class StepAdapter implements FieldAdapter {
  private static final Script READING = script("step-input");

  @Override
  public List<String> types() {
    return List.of("sap.m.StepInput");
  }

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
