package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.AppLayout;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The development servers of a run: one for each app, whichever worker asks. Thread-safe. */
public final class ProjectServers implements AutoCloseable {
  private record Key(
      Path sources, ToolingOptions options, @Nullable URI givenServer) {}

  private final Map<Path, Path> sourcesOfApps = new ConcurrentHashMap<>();
  private final Map<Key, AppTooling> apps = new ConcurrentHashMap<>();

  /**
   * Returns the running server of an app that needs one and has been given none.
   *
   * @throws BackendSetupException if the app's TypeScript cannot be served
   */
  public Optional<ProjectServer> readyFor(
      Path app, ToolingOptions options, @Nullable URI givenServer) {
    Path sources = sourcesOfApps.computeIfAbsent(app, ProjectServers::sourcesOf);
    return apps.computeIfAbsent(
            new Key(sources, options, givenServer),
            key -> new AppTooling(sources, options, givenServer))
        .ready();
  }

  private static Path sourcesOf(Path app) {
    try {
      return AppLayout.of(app, BackendSetupException::new).sources().toRealPath();
    } catch (IOException e) {
      throw new BackendSetupException("Cannot read the folder " + app, e);
    }
  }

  /** Looks at the projects again. A server is restarted only if its configuration has changed. */
  public void forget() {
    sourcesOfApps.clear();
    apps.values().forEach(AppTooling::forget);
  }

  @Override
  public void close() {
    apps.values().forEach(AppTooling::close);
  }
}
