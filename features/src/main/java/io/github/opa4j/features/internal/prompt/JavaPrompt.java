package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.Opa;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.spi.Prompt;
import io.github.opa4j.spi.Terminal;
import java.nio.file.Path;
import java.util.List;

/** Gives a paused test in Java the built-in steps. Found through {@link java.util.ServiceLoader}. */
public final class JavaPrompt implements Prompt {
  @Override
  public void hold(Opa opa, String reason, Terminal terminal) {
    try (LiveScenario scenario = new LiveScenario(
        Run.tryingAgain(opa.settings()),
        Path.of("paused.feature").toAbsolutePath().toUri(),
        List.of())) {
      scenario.beginIn(opa);
      PausePrompt.hold(scenario.steps, reason, terminal, true);
    }
  }
}
