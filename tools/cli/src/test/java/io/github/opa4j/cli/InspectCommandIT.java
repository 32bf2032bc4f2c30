package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("thorough")
class InspectCommandIT {
  @Test
  void listsTheControlsOfARoute() {
    Call call = opa("inspect", "--app", Call.WALKTHROUGH, "--at", "#/detail/1", "button");

    assertThat(call.exit()).as(call.err()).isZero();
    assertThat(call.out().replaceAll(" +", " "))
        .contains(
            "opa4j.walkthrough.view.Detail\n",
            " Button \"Rate\" id(\"rating-button\") the \"rating-button\" button\n")
        .doesNotContain("supplierName", "sayHelloButton", "Icon");
  }

  @Test
  void goesThroughTheBackendAsRunDoesWhenAnAppHasADevelopmentServer() throws IOException {
    Path webapp = Path.of(Call.WALKTHROUGH, "webapp");
    // It has neither UI5 nor the service.
    HttpServer files =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    files.createContext("/", exchange -> {
      Path file = webapp.resolve(exchange.getRequestURI().getPath().substring(1));
      byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
      if (file.toString().endsWith(".html")) {
        exchange.getResponseHeaders().add("Content-Type", "text/html");
      }
      exchange.sendResponseHeaders(content.length > 0 ? 200 : 404, 0);
      exchange.getResponseBody().write(content);
      exchange.close();
    });
    files.start();
    try {
      String url = "http://127.0.0.1:" + files.getAddress().getPort() + "/index.html";

      Call call = opa("inspect", "-Dopa.app=" + webapp, "-Dopa.url=" + url, "quantityCell");

      assertThat(call.exit()).as(call.err()).isZero();
      assertThat(call.out()).contains("/Invoices(1)");
      assertThat(System.getProperty("opa.url")).isNull();
    } finally {
      files.stop(0);
    }
  }

  @Test
  void namesRowsAsThePromptDoes() {
    Call call = opa("inspect", "--app", Call.WALKTHROUGH, "ColumnListItem");

    assertThat(call.out()).contains("  the row \"Milk\" in the \"invoiceList\" table\n");
  }

  @Test
  void listsWhatAControlShowsOnlyWhenItKnowsItsSize(@TempDir Path app) throws IOException {
    Files.writeString(app.resolve("index.html"), """
        <!DOCTYPE html>
        <script id="sap-ui-bootstrap" src="resources/sap-ui-core.js" data-sap-ui-async="true"
          data-sap-ui-libs="sap.m" data-sap-ui-on-init="start"></script>
        <script>
          function start() {
            sap.ui.require(["sap/m/Button", "sap/ui/core/ResizeHandler"], (Button, ResizeHandler) => {
              const first = new Button("first", { text: "First" }).placeAt("content");
              first.addEventDelegate({ onAfterRendering() {
                const content = document.getElementById("content");
                ResizeHandler.register(content, () => late.setVisible(true));
                // After the check that registering sets off.
                setTimeout(() => (content.style.width = "500px"), 5);
              } });
              const late = new Button("late", { text: "Late", visible: false }).placeAt("other");
            });
          }
        </script>
        <body><div id="content"></div><div id="other"></div></body>
        """);

    assertThat(opa("inspect", "--app", app).out()).contains("id(\"first\")", "id(\"late\")");
  }

  @Test
  void anIdThatEachRowHasIsNoNameForAStep() {
    Call call = opa("inspect", "--app", Call.WALKTHROUGH, "quantityCell");

    assertThat(call.out())
        .contains("id(\"quantityCell\").and(contextPath(\"/Invoices(1)\"))")
        .doesNotContain("the \"quantityCell\"");
  }
}
