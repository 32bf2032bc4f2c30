package io.github.opa4j.backend.internal;

import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.Response;
import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.data.Texts;
import io.github.opa4j.backend.internal.files.AppFiles;
import io.github.opa4j.backend.internal.files.AppFolder;
import io.github.opa4j.backend.internal.files.DevServer;
import io.github.opa4j.backend.internal.files.MediaTypes;
import io.github.opa4j.backend.internal.files.Pages;
import io.github.opa4j.backend.internal.files.StaticFiles;
import io.github.opa4j.backend.internal.files.Ui5Runtime;
import io.github.opa4j.backend.internal.manifest.AppDescription;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.backend.internal.server.Site;
import io.github.opa4j.backend.internal.server.UrlPaths;
import io.github.opa4j.backend.internal.service.Services;
import io.github.opa4j.backend.internal.service.Traffic;
import io.github.opa4j.backend.internal.tooling.ProjectServer;
import io.github.opa4j.support.app.Components;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides who answers a request: a file, a service or the development server. */
final class AppSite implements Site {
  /** Below this, a page repeats the path of each request that a mock server in it has taken. */
  private static final String TAKEN = OWN_PATH + "taken/";

  private final AppDescription app;
  private final Services services;
  private final Traffic traffic;
  private final boolean cacheUi5;
  private final @Nullable AppFolder folder;
  private final @Nullable URI devServer;
  private final @Nullable AppFiles files;
  private final Optional<ProjectServer> project;
  private final AtomicReference<@Nullable BackendSetupException> fault = new AtomicReference<>();

  AppSite(
      BackendOptions options,
      @Nullable AppFolder folder,
      AppDescription app,
      Ui5Runtime ui5,
      Services services,
      Traffic traffic,
      Optional<ProjectServer> project) {
    this.app = app;
    this.services = services;
    this.traffic = traffic;
    this.project = project;
    devServer = project
        .filter(ProjectServer::isUsersCommand)
        .map(ProjectServer::address)
        .orElse(options.host().devServer());
    this.folder = folder == null || devServer != null
        ? folder
        : project.map(folder::through).orElse(folder);
    Pages pages = new Pages(
        app.redirects(services.addresses()),
        options.inPageMock(),
        !services.all().isEmpty(),
        ui5.address());
    // On a fixed port, another UI5 version may be served tomorrow.
    cacheUi5 = options.host().port() == 0;
    if (devServer != null) {
      files = new DevServer(devServer, pages, ui5, cacheUi5);
    } else {
      files = this.folder == null
          ? null
          : new StaticFiles(this.folder, app.component(), pages, ui5, cacheUi5);
    }
  }

  String startPage() {
    if (files == null) {
      throw new IllegalStateException("This backend serves no app, only OData services");
    }
    return files.startPage();
  }

  @Override
  public Optional<Asset> asset(Request request) {
    String path = UrlPaths.of(request);
    if (path.equals(OWN_PATH + "held")) {
      return Optional.of(Asset.uncached(200, "application/json", Json.write(traffic.heldUrls()))
          .with("Access-Control-Allow-Origin", "*"));
    }
    if (path.equals(OWN_PATH + "sources") && folder != null) {
      return Optional.of(AppSources.of(folder.root(), services.all()));
    }
    if (path.startsWith(TAKEN)) {
      services.takenInPage(UrlPaths.withoutQuery(request.getUrl()).substring(TAKEN.length() - 1));
      return Optional.of(Asset.uncached(200, "text/plain", ""));
    }
    if (path.equals(Pages.SCRIPT)) {
      return Optional.of(cacheUi5 ? Pages.script().immutable() : Pages.script());
    }
    Optional<Asset> local =
        app.localFile(path).map(file -> MediaTypes.asset(file.toString(), Texts.bytes(file)));
    if (local.isPresent() || files == null || (devServer != null && services.mocks(request))) {
      return local;
    }
    // A key may end as the name of a file does.
    return (project.isEmpty()
            ? files.find(request)
            : ofProject(project.orElseThrow(), files, request))
        .filter(found -> found.status() != 404 || devServer != null || !services.covers(request));
  }

  private Optional<Asset> ofProject(ProjectServer server, AppFiles from, Request request) {
    String path = UrlPaths.of(request);
    if (path.endsWith("/" + Components.BUNDLE)
        && server.compiles(path.replace("-preload.js", ".js"))) {
      // A bundle among the sources is left over from a build, and would win over them.
      return Optional.of(MediaTypes.asset(path, new byte[0]));
    }
    try {
      Optional<Asset> found = from.find(request);
      int status = found.map(Asset::status).orElse(404);
      if (status >= 500 && server.compiles(path)) {
        // Throws the compiler's message, which the answer that was passed on lacks.
        return server.read(path).map(script -> MediaTypes.asset(path, script));
      }
      return status == 404 && folder != null && !services.covers(request)
          ? folder.added(path).or(() -> found)
          : found;
    } catch (BackendSetupException e) {
      fault.compareAndSet(null, e);
      return Optional.of(
          Asset.uncached(500, "text/plain;charset=utf-8", String.valueOf(e.getMessage())));
    }
  }

  /** Throws, once, the first error that the project's server had for a file of the app. */
  void rethrowFault() {
    BackendSetupException first = fault.getAndSet(null);
    if (first != null) {
      throw first;
    }
  }

  @Override
  public Optional<Supplier<Response>> endpoint(Request request) {
    return devServer != null && !services.mocks(request)
        ? Optional.empty()
        : services.endpoint(request);
  }

  @Override
  public Optional<String> upstream() {
    return Optional.ofNullable(devServer).map(DevServer::origin);
  }

  @Override
  public Duration stubDelay() {
    return traffic.delay();
  }

  @Override
  public void assertionFailed(AssertionError failure) {
    traffic.failedAssertions().add(failure);
  }
}
