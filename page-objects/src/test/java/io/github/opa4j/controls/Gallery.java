package io.github.opa4j.controls;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.opa4j.Launch;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockBackend;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;

/** Opens the pages of the gallery app. */
public final class Gallery {
  private Gallery() {}

  /** Returns the launch of {@code NAME.view.xml}, with the libraries that it needs besides sap.m. The test is skipped where one is missing. */
  public static Launch page(MockBackend backend, String name, String... libraries) {
    for (String library : libraries) {
      assumeModule(backend, library.replace('.', '/') + "/library");
    }
    Launch launch = Launch.page(backend.appUrl()).parameter("page", name);
    return libraries.length == 0 ? launch : launch.parameter("libs", String.join(",", libraries));
  }

  /** Skips the test, before any page is open, unless UI5 has this module. */
  public static void assumeModule(MockBackend backend, String module) {
    assumeTrue(serves(backend, module), "needs " + module);
  }

  static boolean serves(MockBackend backend, String module) {
    URI file = URI.create(backend.url("resources/" + module + ".js"));
    try (InputStream in = file.toURL().openStream()) {
      return in.read() >= 0;
    } catch (FileNotFoundException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Skips the test unless the open page runs on at least this minor version of UI5 1. */
  public static void assumeUi5(Opa opa, int minor) {
    int running = opa.read(Script.of("() => sap.ui.version.split('.')[1]")).asInt();
    assumeTrue(running >= minor, "needs UI5 1." + minor);
  }
}
