package io.github.opa4j.features.spi;

import java.util.List;

/**
 * Steps that every run has without naming their package, and that {@code opa steps} and the advice on
 * undefined steps know. Name the class in {@code META-INF/services/io.github.opa4j.features.spi.StepLibrary}.
 *
 * <p>Its steps are Cucumber's, and can use these parameter types:
 *
 * <ul>
 *   <li>{@code {control}} for a {@link io.github.opa4j.Control};
 *   <li>{@code {opaText}} for a quoted text, with its placeholders filled in;
 *   <li>{@code {opaScope}} for the {@link Places} that may end a step.
 * </ul>
 */
public interface StepLibrary {
  /**
   * Returns public classes of steps, each with a {@link Topic} and a {@link Doc} on each step. Their
   * constructors may ask for a {@link StepContext}.
   */
  List<Class<?>> steps();
}
