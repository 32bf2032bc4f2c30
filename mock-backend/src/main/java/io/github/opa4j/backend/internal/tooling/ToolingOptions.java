package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.support.settings.Keys;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** The settings that say which development server is started, and what it must achieve. */
public record ToolingOptions(
    Optional<String> command,
    Optional<String> config,
    boolean isOff,
    Duration startTimeout,
    boolean isStrict) {

  public static ToolingOptions in(Function<String, Optional<String>> settings) {
    Optional<String> given = Keys.DEV_COMMAND.givenIn(settings);
    Optional<String> command = given.filter(text -> !text.equalsIgnoreCase("none"));
    return new ToolingOptions(
        command,
        Keys.DEV_CONFIG.givenIn(settings),
        !given.equals(command),
        Keys.START_TIMEOUT.in(settings),
        Keys.STRICT.in(settings));
  }
}
