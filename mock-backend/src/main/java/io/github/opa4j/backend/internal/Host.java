package io.github.opa4j.backend.internal;

import io.github.opa4j.backend.internal.BackendOptions.HostOptions;
import io.github.opa4j.backend.internal.files.AppFolder;
import io.github.opa4j.backend.internal.files.Ui5Runtime;
import io.github.opa4j.backend.internal.server.Server;
import io.github.opa4j.backend.internal.tooling.ProjectServer;
import io.github.opa4j.backend.internal.tooling.ProjectServers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A port and a UI5 version, serving one app at a time. Apps take turns on it, so the browser's
 * cached UI5 stays valid from one test class to the next.
 */
public final class Host implements AutoCloseable {
  private final HostOptions place;
  private final Optional<Path> ownResources;
  private final Ui5Runtime ui5;
  private final Server server;
  private final Map<BackendOptions, Backend> backends = new HashMap<>();
  private final ProjectServers projects;
  private final boolean ownsProjects;

  /** One that ends the development server which it starts. */
  Host(BackendOptions options) {
    this(options, new ProjectServers(), true);
  }

  /** One that shares development servers with others. */
  public Host(BackendOptions options, ProjectServers projects) {
    this(options, projects, false);
  }

  private Host(BackendOptions options, ProjectServers projects, boolean ownsProjects) {
    this.projects = projects;
    this.ownsProjects = ownsProjects;
    place = options.host();
    ownResources = ownResources(options);
    ui5 = Ui5Runtime.open(options.host().ui5());
    server =
        new Server(options.host().name(), options.host().port(), options.host().stubs());
  }

  public boolean canServe(BackendOptions options) {
    return options.host().equals(place) && ownResources(options).equals(ownResources);
  }

  public Backend serve(BackendOptions options) {
    Optional<ProjectServer> project = Optional.ofNullable(options.app())
        .flatMap(app -> projects.readyFor(app, options.tooling(), place.devServer()));
    Backend backend = backends.compute(
        options,
        (key, known) -> known != null && known.project().equals(project)
            ? known
            : new Backend(key, ui5, server, this, project));
    backend.activate();
    return backend;
  }

  public void forgetApps() {
    backends.clear();
  }

  public boolean isRunning() {
    return server.wireMock().isRunning();
  }

  @Override
  public void close() {
    backends.values().forEach(Backend::resetServices);
    server.close();
    ui5.close();
    if (ownsProjects) {
      projects.close();
    }
  }

  /** An app that may bring UI5 files of its own cannot share a browser cache with another. */
  private static Optional<Path> ownResources(BackendOptions options) {
    return Optional.ofNullable(options.app())
        .filter(
            app -> options.tooling().command().isPresent() || AppFolder.at(app).hasOwnResources());
  }
}
