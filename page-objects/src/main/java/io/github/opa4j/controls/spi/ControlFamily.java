package io.github.opa4j.controls.spi;

import java.util.List;

/**
 * Adds types of control to the {@link Catalogue}. Name the class in {@code
 * META-INF/services/io.github.opa4j.controls.spi.ControlFamily}.
 */
public interface ControlFamily {
  /** Returns its entries. Where two say something about the same UI5 class, the later one holds. */
  List<ControlType<?>> types();
}
