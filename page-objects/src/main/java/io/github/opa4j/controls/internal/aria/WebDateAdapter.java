package io.github.opa4j.controls.internal.aria;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.date.IsoText;
import io.github.opa4j.controls.spi.FieldDriver;
import java.util.List;

/** The date picker of UI5 Web Components. An ISO 8601 day is typed in its own format. */
final class WebDateAdapter implements FieldDriver {
  private static final Script FORMAT =
      Script.module(WebDateAdapter.class, "fields.js", "formatDate");

  @Override
  public Script reading() {
    return Script.module(WebDateAdapter.class, "fields.js", "readDate");
  }

  @Override
  public void enter(Control field, String value) {
    List<List<Integer>> moments = IsoText.parse(value);
    boolean isDay = moments.size() == 1 && moments.get(0).get(0) >= 0;
    field.enter(isDay ? field.read(FORMAT.with(moments.get(0))).asString() : value);
  }
}
