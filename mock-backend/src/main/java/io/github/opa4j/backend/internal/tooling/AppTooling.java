package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.Components;
import io.github.opa4j.support.app.TypeScriptFile;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps one app fit to be served: its server running if it needs one, and its TypeScript compiled. */
final class AppTooling {
  private record Failure(Launch launch, BackendSetupException cause) {}

  private final Path sources;
  private final ToolingOptions options;
  private final @Nullable URI givenServer;
  private final Twins twins;
  private final Set<TypeScriptFile> compiled = new HashSet<>();
  private boolean isSettled;
  private @Nullable ProjectServer server;
  private @Nullable Failure failure;

  AppTooling(Path sources, ToolingOptions options, @Nullable URI givenServer) {
    this.sources = sources;
    this.options = options;
    this.givenServer = givenServer;
    twins = new Twins(options);
  }

  /** Returns the server that was started for it. An app without one is looked at only once. */
  synchronized Optional<ProjectServer> ready() {
    if (isSettled && server == null) {
      return Optional.empty();
    }
    if (givenServer == null && (!isSettled || server == null || !server.isAlive())) {
      follow(Launch.of(sources, options));
    }
    if (server != null) {
      compile(server);
    } else if (!Components.isBuildIn(sources)) {
      twins.check(
          TypeScriptFile.allIn(sources),
          Optional.ofNullable(givenServer).map(url -> url.resolve("/").resolve(folderOf(url))));
    }
    isSettled = true;
    return Optional.ofNullable(server);
  }

  private static String folderOf(URI page) {
    return String.valueOf(page.getRawPath()).replaceFirst("[^/]*$", "");
  }

  private void follow(Optional<Launch> wanted) {
    if (server != null && wanted.filter(server::runsAs).isPresent()) {
      return;
    }
    close();
    if (wanted.isEmpty()) {
      return;
    }
    Launch launch = wanted.orElseThrow();
    // Each test would otherwise wait for the same failure.
    if (failure != null && failure.launch().equals(launch)) {
      throw new BackendSetupException(
          String.valueOf(failure.cause().getMessage()), failure.cause());
    }
    try {
      server = new ProjectServer(launch, sources, options.startTimeout());
    } catch (BackendSetupException e) {
      failure = Thread.currentThread().isInterrupted() ? null : new Failure(launch, e);
      throw e;
    }
  }

  /** The app's own tests are compiled only if a page asks for them. */
  private void compile(ProjectServer running) {
    List<TypeScriptFile> saved = TypeScriptFile.allIn(sources).stream()
        .filter(file -> !compiled.contains(file))
        .toList();
    saved.stream().filter(file -> !file.isTest()).forEach(running::compile);
    twins.check(saved, Optional.of(running.address()));
    compiled.addAll(saved);
  }

  /** Has it look at the project again. */
  synchronized void forget() {
    isSettled = false;
    failure = null;
  }

  synchronized void close() {
    if (server != null) {
      server.close();
    }
    server = null;
    isSettled = false;
    compiled.clear();
  }
}
