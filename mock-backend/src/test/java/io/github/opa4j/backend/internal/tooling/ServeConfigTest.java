package io.github.opa4j.backend.internal.tooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class ServeConfigTest {
  @TempDir
  Path folder;

  private ServeConfig of(String yaml) throws IOException {
    return ServeConfig.of(Files.writeString(folder.resolve("ui5-local.yaml"), yaml));
  }

  private static Iterable<Object> data(String yaml) {
    return new Load(LoadSettings.builder().build()).loadAllFromString(yaml);
  }

  @Test
  void keepsWhatMakesTheAppsFilesAndNothingThatReachesOut() throws IOException {
    ServeConfig config = of("""
        specVersion: "4.0"
        framework: {name: SAPUI5, version: "1.120.0", libraries: [{name: sap.m}]}
        customConfiguration: {shared: &shared {debug: true}}
        server:
          customMiddleware:
            - {name: fiori-tools-proxy, afterMiddleware: compression, configuration: {url: "http://127.0.0.1:9"}}
            - {name: ui5-middleware-livereload, beforeMiddleware: fiori-tools-proxy}
            - {name: ui5-tooling-transpile-middleware, afterMiddleware: ui5-middleware-livereload, configuration: *shared}
            - {name: sap-fe-mockserver, beforeMiddleware: csp}
            - {name: ui5-tooling-modules-middleware, afterMiddleware: ui5-tooling-transpile-middleware}
            - {name: own, afterMiddleware: sap-fe-mockserver, configuration: {text: "Größe: 007"}}
        ---
        {specVersion: "4.0", kind: extension, middleware: {path: lib/own.js}}
        """);

    assertThat(data(config.yaml())).containsExactlyElementsOf(data("""
        specVersion: "4.0"
        customConfiguration: {shared: {debug: true}}
        server:
          customMiddleware:
            - name: ui5-tooling-transpile-middleware
              afterMiddleware: compression
              configuration: {debug: true, generateTsInterfaces: false}
            - name: ui5-tooling-modules-middleware
              afterMiddleware: ui5-tooling-transpile-middleware
              configuration: {pluginOptions: {webcomponents: {force: true}}}
            - {name: own, beforeMiddleware: csp, configuration: {text: "Größe: 007"}}
        ---
        {specVersion: "4.0", kind: extension, middleware: {path: lib/own.js}}
        """));
    assertThat(config.differences())
        .isEqualTo(" with ui5-local.yaml, but without fiori-tools-proxy, ui5-middleware-livereload,"
            + " sap-fe-mockserver. Its SAPUI5 1.120.0 is not downloaded: UI5 is opa4j's, or that of"
            + " opa.ui5.");
  }

  @Test
  void aBrokenFileIsNamedWithItsLine() {
    assertThatThrownBy(() -> of("type: application\nserver: [\n"))
        .hasMessageStartingWith("Cannot read " + folder.resolve("ui5-local.yaml") + ": ")
        .hasMessageContaining("line 3");
  }
}
