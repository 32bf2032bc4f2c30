package io.github.opa4j.backend.internal;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.TrafficListener;
import io.github.opa4j.backend.internal.files.AppFolder;
import io.github.opa4j.backend.internal.files.Ui5Runtime;
import io.github.opa4j.backend.internal.manifest.AppDescription;
import io.github.opa4j.backend.internal.server.Server;
import io.github.opa4j.backend.internal.service.Services;
import io.github.opa4j.backend.internal.service.Traffic;
import io.github.opa4j.backend.internal.tooling.ProjectServer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One app on a {@link Host}. */
public final class Backend implements MockBackend {
  private final Server server;
  private final Host host;
  private final Traffic traffic;
  private final Services services;
  private final AppSite site;
  private final @Nullable Path webRoot;
  private final Optional<ProjectServer> project;

  Backend(
      BackendOptions options,
      Ui5Runtime ui5,
      Server server,
      Host host,
      Optional<ProjectServer> project) {
    this.project = project;
    this.server = server;
    this.host = host;
    AppFolder folder = options.app() == null ? null : AppFolder.at(options.app());
    webRoot = folder == null ? null : folder.root();
    AppDescription app =
        AppDescription.read(folder == null ? null : folder.root(), options.services());
    traffic = new Traffic(server.origin(), options.timeout());
    services = new Services(app, options.generatedRows(), traffic);
    site = new AppSite(options, folder, app, ui5, services, traffic, project);
  }

  Optional<ProjectServer> project() {
    return project;
  }

  void activate() {
    server.serve(site);
  }

  void resetServices() {
    traffic.delay(Duration.ZERO);
    services.reset();
  }

  /** Throws the assertion that has failed in a handler, or the error of a file that did not compile. */
  public void rethrowFailedAssertion() {
    site.rethrowFault();
    traffic.failedAssertions().rethrow();
  }

  /** Forgets what lasts for a whole test, through its own resets. */
  public void endTest() {
    traffic.removeListeners();
    useClock(InstantSource.system());
  }

  @Override
  public String appUrl() {
    return url(site.startPage());
  }

  @Override
  public Optional<Path> webRoot() {
    return Optional.ofNullable(webRoot);
  }

  @Override
  public String url(String path) {
    return server.origin() + (path.startsWith("/") ? "" : "/") + path;
  }

  @Override
  public MockService odata() {
    return services.main();
  }

  @Override
  public MockService odata(String name) {
    return services.named(name);
  }

  @Override
  public List<MockService> services() {
    return services.all();
  }

  @Override
  public void delay(Duration delay) {
    traffic.delay(delay);
  }

  @Override
  public void useClock(InstantSource clock) {
    traffic.clock().follow(clock);
  }

  @Override
  public void addTrafficListener(TrafficListener listener) {
    traffic.addListener(listener);
  }

  @Override
  public List<BackendDoubt> doubts() {
    return services.doubts();
  }

  @Override
  public WireMockServer wireMock() {
    return server.wireMock();
  }

  @Override
  public void reset() {
    resetServices();
    server.reset();
    rethrowFailedAssertion();
  }

  @Override
  public void close() {
    host.close();
    rethrowFailedAssertion();
  }
}
