package io.github.opa4j.spi;

import io.github.opa4j.Opa;
import java.util.Optional;

/**
 * What a person can do during a {@linkplain Opa#pause pause}. Name the class in {@code
 * META-INF/services/io.github.opa4j.spi.Prompt}, as {@code opa-features} does for its Gherkin steps.
 */
public interface Prompt {
  /** Tells the reason for the pause, and returns when the test is to go on. */
  void hold(Opa opa, String reason, Terminal terminal);

  /** Returns a terminal to use in place of the process's own. It is used on a CI server too. */
  default Optional<Terminal> terminal() {
    return Optional.empty();
  }
}
