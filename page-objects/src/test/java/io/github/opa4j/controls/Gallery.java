package io.github.opa4j.controls;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.opa4j.Launch;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockBackend;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the pages of the gallery app. */
public final class Gallery {
  private Gallery() {}

  /** Returns the launch of {@code NAME.view.xml}, with the libraries that it needs besides sap.m. The test is skipped where one is missing. */
  public static Launch page(MockBackend backend, String name, String... libraries) {
    for (String library : libraries) {
      assumeModule(library.replace('.', '/') + "/library");
    }
    Launch launch = Launch.page(backend.appUrl()).parameter("page", name);
    return libraries.length == 0 ? launch : launch.parameter("libs", String.join(",", libraries));
  }

  /** Skips the test if {@code opa.ui5} names a folder that lacks this module. The default UI5 has them all. */
  public static void assumeModule(String module) {
    assumeTrue(hasModule(module), "needs " + module);
  }

  static boolean hasModule(String module) {
    return Settings.load()
        .get("opa.ui5")
        .map(Path::of)
        .filter(Files::isDirectory)
        .map(folder -> Files.exists(folder.resolve("resources/" + module + ".js")))
        .orElse(true);
  }

  /** Skips the test unless the open page runs on at least this minor version of UI5 1. */
  public static void assumeUi5(Opa opa, int minor) {
    assumeTrue(minorVersion(opa) >= minor, "needs UI5 1." + minor);
  }

  static int minorVersion(Opa opa) {
    return opa.read(Script.of("() => sap.ui.version.split('.')[1]")).asInt();
  }
}
