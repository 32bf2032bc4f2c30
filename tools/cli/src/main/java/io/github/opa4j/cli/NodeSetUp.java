package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.app.NpmProject;
import io.github.opa4j.support.app.Tooling;
import io.github.opa4j.support.settings.Keys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a new project needs so that its tests can start the app's development server.
 *
 * @param packages nothing if they need no Node
 * @param properties the lines for {@code opa.properties}
 */
record NodeSetUp(Optional<NpmProject> packages, String properties) {

  static NodeSetUp of(Path app, Settings settings) {
    Path sources = AppLayout.of(app, BadCall::new).sources();
    Optional<String> command = Keys.DEV_COMMAND.givenIn(settings::get);
    boolean needsNode = command
        .map(text -> !text.equalsIgnoreCase("none"))
        .orElseGet(() -> Keys.DEV_CONFIG.givenIn(settings::get).isPresent()
            || Tooling.neededBy(sources).isPresent());
    return new NodeSetUp(
        Optional.of(sources)
            .filter(folder -> needsNode)
            .map(folder -> NpmProject.of(Tooling.projectOf(folder)))
            .filter(npm -> Files.exists(npm.folder().resolve("package.json"))),
        Stream.of(Keys.DEV_COMMAND, Keys.DEV_CONFIG)
            .flatMap(key -> key.givenIn(settings::get).stream()
                .map(value -> key.name() + "=" + value.replace("\\", "\\\\") + "\n"))
            .collect(Collectors.joining()));
  }
}
