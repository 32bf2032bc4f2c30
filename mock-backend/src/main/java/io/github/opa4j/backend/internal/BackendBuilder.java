package io.github.opa4j.backend.internal;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.internal.BackendOptions.HostOptions;
import io.github.opa4j.backend.internal.manifest.ExtraService;
import io.github.opa4j.backend.internal.tooling.ToolingOptions;
import io.github.opa4j.support.settings.BadSetting;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.ServerAddress;
import io.github.opa4j.support.settings.SettingValues;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects {@link BackendOptions}. */
public final class BackendBuilder implements MockBackend.Builder {
  private @Nullable Path app;
  private final Ui5Choice ui5 = new Ui5Choice();
  private final List<ExtraService> services = new ArrayList<>();
  private int generatedRows;
  private boolean inPageMock = true;
  private @Nullable URI devServer;
  private @Nullable Path stubs;
  private @Nullable Duration timeout;
  private int port;
  private @Nullable String host;
  private @Nullable ToolingOptions tooling;
  private @Nullable SettingValues settings;

  @Override
  public BackendBuilder app(Path folder) {
    app = absolute(folder);
    return this;
  }

  @Override
  public BackendBuilder ui5(Path folderOrJar) {
    ui5.place = absolute(folderOrJar).toString();
    return this;
  }

  @Override
  public BackendBuilder ui5(URI address) {
    if (ServerAddress.parse(address.toString()).isEmpty()) {
      throw new BackendSetupException(
          "UI5's address must start with http:// or https://, and name a host");
    }
    ui5.place = address.toString();
    return this;
  }

  @Override
  public BackendBuilder ui5Cache(Path folder) {
    ui5.cache = folder;
    return this;
  }

  @Override
  public BackendBuilder ui5Refresh(boolean refresh) {
    ui5.refresh = refresh;
    return this;
  }

  @Override
  public BackendBuilder service(String uri, Path metadata) {
    services.add(new ExtraService(uri, absolute(metadata), null));
    return this;
  }

  @Override
  public BackendBuilder service(String uri, Path metadata, Path data) {
    services.add(new ExtraService(uri, absolute(metadata), absolute(data)));
    return this;
  }

  @Override
  public BackendBuilder generatedRows(int rowsPerSet) {
    if (rowsPerSet < 0) {
      throw new BackendSetupException("Cannot generate " + rowsPerSet + " rows");
    }
    generatedRows = rowsPerSet;
    return this;
  }

  @Override
  public BackendBuilder inPageMock(boolean allowed) {
    inPageMock = allowed;
    return this;
  }

  @Override
  public BackendBuilder devServer(URI url) {
    if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?")) {
      throw new BackendSetupException(
          "A development server has a URL such as http://localhost:8080, not " + url);
    }
    devServer = url;
    return this;
  }

  @Override
  public BackendBuilder stubs(Path folder) {
    if (!Files.isDirectory(folder.resolve("mappings"))) {
      throw new BackendSetupException("There is no folder " + absolute(folder.resolve("mappings")));
    }
    stubs = absolute(folder);
    return this;
  }

  @Override
  public BackendBuilder timeout(Duration timeout) {
    this.timeout = timeout;
    return this;
  }

  @Override
  public BackendBuilder port(int port) {
    if (port < 0 || port > 65_535) {
      throw new BackendSetupException("A port is a number from 0 to 65535, not " + port);
    }
    this.port = port;
    return this;
  }

  @Override
  public BackendBuilder host(String nameOrAddress) {
    host = checkedHost(nameOrAddress);
    return this;
  }

  /** Takes the settings for a development server from here, and not from files and variables. */
  public BackendBuilder tooling(Function<String, Optional<String>> given) {
    tooling = ToolingOptions.in(given);
    return this;
  }

  @Override
  public MockBackend start() {
    BackendOptions options = options();
    Host started = new Host(options);
    try {
      return started.serve(options);
    } catch (RuntimeException e) {
      started.close();
      throw e;
    }
  }

  public BackendOptions options() {
    settings = null;
    if (app == null && devServer == null && services.isEmpty()) {
      throw new BackendSetupException("There is nothing to serve: name an app or a service");
    }
    return new BackendOptions(
        new HostOptions(
            ui5.source(this::setting),
            devServer,
            stubs,
            port,
            host != null ? host : checkedHost(Keys.BACKEND_HOST.in(this::setting))),
        app,
        List.copyOf(services),
        generatedRows,
        inPageMock,
        timeout != null ? timeout : Keys.TIMEOUT.in(this::setting),
        tooling != null ? tooling : ToolingOptions.in(this::setting));
  }

  private Optional<String> setting(String name) {
    try {
      if (settings == null) {
        settings = SettingValues.loadOnly(
            Keys.UI5,
            Keys.UI5_CACHE,
            Keys.UI5_REFRESH,
            Keys.BACKEND_HOST,
            Keys.TIMEOUT,
            Keys.START_TIMEOUT,
            Keys.STRICT,
            Keys.DEV_COMMAND,
            Keys.DEV_CONFIG);
      }
      return settings.get(name);
    } catch (BadSetting e) {
      throw new BackendSetupException(e.getMessage(), e);
    }
  }

  private static String checkedHost(String host) {
    if (!host.matches("[\\w.-]+|\\[?[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,7}]?")
        || host.matches("[0.:\\[\\]]+")) {
      throw new BackendSetupException(
          "The backend's host is the name or address under which the browser reaches this machine,"
              + " such as 10.0.0.7 or host.docker.internal, not " + host);
    }
    return host;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
