package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.css;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import java.util.List;

/** How a team teaches the generic field its own control. */
public final class StarsAdapter implements FieldAdapter {
  @Override
  public List<String> types() {
    return List.of("gallery.Stars");
  }

  @Override
  public Script reading() {
    return Script.of("stars => stars.getCount()");
  }

  @Override
  public void enter(Control stars, String count) {
    stars.findAll(css(".star")).nth(Integer.parseInt(count) - 1).press();
    assertThat(new Field(stars)).hasValue(count);
  }
}
