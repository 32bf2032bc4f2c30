package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.features.runner.App;
import io.github.opa4j.support.settings.Keys;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Runs the mock backend alone, until it is stopped.",
    customSynopsis = "opa serve (--app DIR | --metadata FILE [--data DIR]) [--port N] [OPTION...]",
    sortOptions = false)
final class ServeCommand extends Subcommand {
  private static final String SERVICE_URI = "/odata/";

  @Option(
      names = "--app",
      paramLabel = "DIR",
      description = "An app's webapp folder, or the project that holds it.")
  @Nullable
  Path app;

  @Option(
      names = "--metadata",
      paramLabel = "FILE",
      description = "The metadata of an OData service, to be served at " + SERVICE_URI)
  @Nullable
  Path metadata;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "That service's data files. Default: mockdata or data beside the metadata.")
  @Nullable
  Path data;

  @Option(names = "--port", paramLabel = "N", description = "Default: a free one.")
  int port;

  @Option(
      names = "--generated-rows",
      paramLabel = "N",
      description = "Fills each entity set that has no data file with N rows.")
  int generatedRows;

  @Option(
      names = "--no-in-page-mock",
      description = "Switches the app's own MockServer off, so that its requests arrive here.")
  boolean noInPageMock;

  @Mixin
  DevServerOption devServer = new DevServerOption();

  @Option(
      names = "--stubs",
      paramLabel = "DIR",
      description = "The folder that holds WireMock's mappings and __files.")
  @Nullable
  Path stubs;

  @Mixin
  SettingOptions settings = new SettingOptions();

  /** A logger that nothing holds may forget its level. */
  private final Logger dataWarnings = Logger.getLogger(MockService.class.getName());

  @Override
  public Integer call() {
    dataWarnings.setLevel(Level.FINE);
    // A configured opa.url may well be this very server, so only the flag names a development
    // server.
    settings.override(Keys.URL, devServer.url().map(URI::toString).orElse(""));
    settings.override(Keys.APP, app == null && metadata != null ? "" : app);
    Settings inForce = settings.inForce();
    boolean hasApp = Keys.APP.givenIn(inForce::get).isPresent();
    if (!hasApp && metadata == null) {
      throw new BadCall("Name what to serve: --app DIR or --metadata FILE");
    }
    try (MockBackend backend = withOptions(new App(inForce).backend()).start()) {
      announce(backend, hasApp);
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Exit.PASSED;
  }

  private MockBackend.Builder withOptions(MockBackend.Builder builder) {
    builder.port(port).generatedRows(generatedRows).inPageMock(!noInPageMock);
    if (metadata != null && data != null) {
      builder.service(SERVICE_URI, metadata, data);
    } else if (metadata != null) {
      builder.service(SERVICE_URI, metadata);
    } else if (data != null) {
      throw new BadCall("--data needs --metadata: an app's data is found through its manifest");
    }
    Optional.ofNullable(stubs).ifPresent(builder::stubs);
    return builder;
  }

  private void announce(MockBackend backend, boolean hasApp) {
    PrintWriter out = out();
    if (hasApp) {
      out.println("App:   " + backend.appUrl());
    }
    for (MockService service : backend.services()) {
      out.println("OData: " + service.url());
    }
    out.println("Press Ctrl+C to stop.");
  }
}
