package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the page that starts an app, and writes one for a component that has none. */
final class StartPage {
  private static final String INDEX = "index.html";
  private static final String GENERATED = "opa4j-start.html";

  private final AppFolder app;
  private final @Nullable String component;
  private final Ui5Runtime ui5;

  StartPage(AppFolder app, @Nullable String component, Ui5Runtime ui5) {
    this.app = app;
    this.component = component;
    this.ui5 = ui5;
  }

  String path() {
    if (app.text(INDEX)
        .filter(html -> component == null || !lacksLaunchpad(html))
        .isPresent()) {
      return INDEX;
    }
    return pageIn("")
        .or(() -> Optional.ofNullable(component).map(name -> GENERATED))
        .or(() -> pageIn("test/"))
        .orElseThrow(() -> new BackendSetupException(
            app.root() + " has no index.html, no other page that loads UI5, and no component"));
  }

  /** The generated page, which also stands in for a missing index.html. */
  Optional<byte[]> generated(String path) {
    if (component == null || !(path.equals(GENERATED) || path.equals(INDEX))) {
      return Optional.empty();
    }
    String html =
        """
        <!DOCTYPE html>
        <html style="height: 100%%">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title>
        <script id="sap-ui-bootstrap" src="resources/sap-ui-core.js"
          data-sap-ui-theme="sap_horizon" data-sap-ui-compatVersion="edge" data-sap-ui-async="true"
          data-sap-ui-resourceroots="%2$s"
          data-sap-ui-oninit="module:sap/ui/core/ComponentSupport"></script>
        </head>
        <body class="sapUiBody" style="height: 100%%">
        <div data-sap-ui-component data-name="%1$s" data-id="container" data-height="100%%"
          data-settings='{"id": "app"}' data-handle-validation="true" style="height: 100%%"></div>
        </body>
        </html>
        """.formatted(Pages.escape(component), Pages.escape(Json.write(Map.of(component, "./"))));
    return Optional.of(html.getBytes(StandardCharsets.UTF_8));
  }

  private Optional<String> pageIn(String folder) {
    Path directory = app.root().resolve(folder);
    if (!Files.isDirectory(directory)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> Pages.isPage(name) && !name.matches("(?i).*(qunit|testsuite).*"))
          .sorted(Comparator.comparing((String name) -> !name.startsWith("index"))
              .thenComparing(name -> name))
          .filter(name -> app.text(folder + name).filter(this::startsApp).isPresent())
          .map(name -> folder + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
          .findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Overview pages load only UI5's style sheets, or link to the tests. */
  private boolean startsApp(String html) {
    return html.matches("(?s).*sap-ui-(core|custom)[\\w-]*\\.js.*")
        && !html.contains(".qunit.html")
        && !lacksLaunchpad(html);
  }

  /** The launchpad sandbox is part of SAPUI5 alone. */
  private boolean lacksLaunchpad(String html) {
    return html.contains("sap/ushell/bootstrap") && !ui5.has("sap/ushell/library.js");
  }
}
