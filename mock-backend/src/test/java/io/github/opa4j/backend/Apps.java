package io.github.opa4j.backend;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Writes small apps and serves them, all on one server. */
final class Apps implements BeforeEachCallback, AfterAllCallback {
  static final Path SHOP = Path.of("src/test/resources/apps/shop/webapp");

  private final BackendPool pool = new BackendPool();
  private final Logger warnings = Logger.getLogger(MockService.class.getName());
  private Lease lease;
  private Path folder;

  @Override
  public void beforeEach(ExtensionContext context) {
    warnings.setLevel(Level.OFF);
    fresh();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    pool.close();
  }

  Apps fresh() {
    try {
      folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/apps")), "app")
          .toRealPath();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Apps file(String name, String content) {
    return file(name, content.getBytes(StandardCharsets.UTF_8));
  }

  Apps file(String name, byte[] content) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the shop's metadata: Products and Suppliers, in OData V2. */
  Apps metadata(String name) {
    try {
      return file(name, Files.readAllBytes(SHOP.resolve("localService/metadata.xml")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a manifest; single quotes stand for double ones. */
  Apps manifest(String dataSources, String models) {
    String json = "{'sap.app': {'id': 'my.app', 'dataSources': {%s}}, 'sap.ui5': {'models': {%s}}}";
    return file("manifest.json", json.formatted(dataSources, models).replace('\'', '"'));
  }

  MockBackend serve() {
    return serve(builder -> builder);
  }

  MockBackend serve(UnaryOperator<MockBackend.Builder> options) {
    if (lease != null) {
      lease.close();
    }
    lease = pool.lease(options.apply(MockBackend.builder().app(folder)));
    return lease.backend();
  }
}
