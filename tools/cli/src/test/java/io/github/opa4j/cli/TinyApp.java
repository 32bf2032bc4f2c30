package io.github.opa4j.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An app with a component, a view and a button, to which a test adds what needs a library. */
record TinyApp(Path folder) {
  static TinyApp in(Path folder) {
    return new TinyApp(folder)
        .write("index.html", """
            <!DOCTYPE html>
            <script id="sap-ui-bootstrap" src="resources/sap-ui-core.js" data-sap-ui-libs="sap.m"
              data-sap-ui-async="true" data-sap-ui-resourceroots='{"tiny": "./"}'
              data-sap-ui-oninit="module:sap/ui/core/ComponentSupport"></script>
            <body class="sapUiBody"><div data-sap-ui-component data-name="tiny"></div></body>
            """)
        .write("manifest.json", """
            {"sap.app": {"id": "tiny"}, "sap.ui5": {
              "dependencies": {"libs": {"sap.m": {}}},
              "rootView": {"viewName": "tiny.Main", "type": "XML", "async": true}}}
            """)
        .write("Component.js", """
            sap.ui.define(["sap/ui/core/UIComponent"], (UIComponent) =>
              UIComponent.extend("tiny.Component", { metadata: { manifest: "json" } }));
            """)
        .write("Main.view.xml", """
            <mvc:View xmlns:mvc="sap.ui.core.mvc" xmlns="sap.m" controllerName="tiny.Main">
              <Button id="go" text="Go" press=".go"/>
            </mvc:View>
            """)
        .write("Main.controller.js", """
            sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) =>
              Controller.extend("tiny.Main", {
                go() {
                  const done = () => this.byId("go").setText("Done");
                  done();
                },
              }));
            """)
        .write("go.feature", """
            Feature: Go
              Scenario: Go
                Given the app is open
                When I press the "Go" button
                Then I see the "Done" button
            """);
  }

  Path feature() {
    return folder.resolve("go.feature");
  }

  /** Takes entries of the manifest's {@code libs}. */
  TinyApp dependingOn(String libraries) {
    return edit("manifest.json", "\"sap.m\": {}", "\"sap.m\": {}, " + libraries);
  }

  TinyApp showing(String control) {
    return edit("Main.view.xml", "<Button", control + "<Button");
  }

  /** Takes JavaScript, in which {@code done()} changes the button's text. */
  TinyApp onPress(String script) {
    return edit("Main.controller.js", "done();", script);
  }

  TinyApp edit(String file, String old, String text) {
    try {
      String content = Files.readString(folder.resolve(file));
      if (!content.contains(old)) {
        throw new IllegalArgumentException(file + " has no " + old);
      }
      return write(file, content.replace(old, text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  TinyApp write(String file, String content) {
    try {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(folder.resolve(file), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
