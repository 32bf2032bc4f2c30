package io.github.opa4j.cli;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --dev-server}, for the commands that serve an app. */
final class DevServerOption {
  @Option(
      names = "--dev-server",
      paramLabel = "URL",
      description = "Takes the app's files from a running server, and starts none.")
  @Nullable
  URI given;

  Optional<URI> url() {
    return Optional.ofNullable(given);
  }
}
