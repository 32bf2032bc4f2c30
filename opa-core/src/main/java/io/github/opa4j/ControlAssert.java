package io.github.opa4j;

/** Assertions on a {@link Control}. */
public final class ControlAssert extends AbstractControlAssert<ControlAssert> {
  ControlAssert(Control control) {
    super(control);
  }
}
