package io.github.opa4j.backend.pool;

import io.github.opa4j.backend.BackendLeaseListener;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.internal.Backend;
import io.github.opa4j.backend.internal.BackendBuilder;
import io.github.opa4j.backend.internal.BackendOptions;
import io.github.opa4j.backend.internal.Host;
import io.github.opa4j.backend.internal.tooling.ProjectServers;
import io.github.opa4j.support.app.AppLayout;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * The backends of a test run. The most recently used port is leased first, because the browser has
 * UI5 in its cache for that one. Thread-safe.
 */
public final class BackendPool implements AutoCloseable {
  private final List<BackendLeaseListener> listeners =
      ServiceLoader.load(BackendLeaseListener.class).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
  private final List<Host> all = new ArrayList<>();
  private final Deque<Host> idle = new ArrayDeque<>();
  private final ProjectServers projects = new ProjectServers();

  /** Describes a backend that goes by these settings when it starts an app's development server. */
  public static MockBackend.Builder builder(Function<String, Optional<String>> settings) {
    return new BackendBuilder().tooling(settings);
  }

  /** Leases a backend as a test's annotation describes it. */
  public Lease lease(MockApp app, Class<?> test) {
    MockBackend.Builder builder = MockBackend.builder()
        .app(AppLayout.locate(app.value(), test.getClassLoader()))
        .generatedRows(app.generatedRows())
        .inPageMock(app.inPageMock());
    if (!app.devServer().isEmpty()) {
      builder.devServer(URI.create(app.devServer()));
    }
    if (!app.stubs().isEmpty()) {
      builder.stubs(AppLayout.locate(app.stubs(), test.getClassLoader()));
    }
    return lease(builder);
  }

  /** Leases a backend as described by a {@link MockBackend#builder()}, in place of starting it. */
  public Lease lease(MockBackend.Builder description) {
    BackendOptions options = ((BackendBuilder) description).options();
    Host host = takeIdle(options).orElseGet(() -> register(new Host(options, projects)));
    try {
      Backend backend = host.serve(options);
      // The last test's page may have gone on sending requests after its release.
      backend.reset();
      listeners.forEach(listener -> listener.leased(backend));
      return new Lease(backend, listeners, () -> release(host, backend));
    } catch (RuntimeException e) {
      putBack(host);
      throw e;
    }
  }

  /** Has the idle backends read their apps' manifests, metadata and data again when they are next leased. */
  public synchronized void forgetApps() {
    idle.forEach(Host::forgetApps);
    projects.forget();
  }

  @Override
  public synchronized void close() {
    all.forEach(Host::close);
    all.clear();
    idle.clear();
    projects.close();
  }

  private void release(Host host, Backend backend) {
    try {
      listeners.forEach(listener -> listener.released(backend));
    } finally {
      backend.endTest();
      try {
        backend.reset();
      } finally {
        putBack(host);
      }
    }
  }

  private synchronized Optional<Host> takeIdle(BackendOptions options) {
    Optional<Host> host = idle.stream().filter(each -> each.canServe(options)).findFirst();
    host.ifPresent(idle::remove);
    return host;
  }

  private synchronized Host register(Host host) {
    all.add(host);
    return host;
  }

  private synchronized void putBack(Host host) {
    if (host.isRunning()) {
      idle.addFirst(host);
    } else {
      all.remove(host);
      host.close();
    }
  }
}
