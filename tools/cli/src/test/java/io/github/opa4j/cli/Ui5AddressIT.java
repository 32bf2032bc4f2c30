package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.opa4j.backend.MockBackend;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A company's server has OpenUI5 and a library of its own, and needs a log-in. */
class Ui5AddressIT {
  private static final String ROOT = "/ui5/1.0.0/";

  @TempDir
  Path folder;

  private final List<String> asked = new CopyOnWriteArrayList<>();
  private MockBackend files;
  private HttpServer server;
  private String address;

  @BeforeEach
  void start() throws IOException {
    TinyApp company = TinyApp.in(folder.resolve("company"))
        .write("resources/acme/gauges/library.js", """
            sap.ui.define(["sap/ui/core/Lib"], (Lib) =>
              Lib.init({ name: "acme.gauges", noLibraryCSS: true }));
            """)
        .write("resources/acme/gauges/Gauge.js", """
            sap.ui.define(["sap/m/Text"], (Text) => Text.extend("acme.gauges.Gauge", {
              init() { this.setText("Full"); },
              renderer: {},
            }));
            """);
    files = MockBackend.builder().app(company.folder()).start();
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(ROOT, this::answer);
    server.start();
    address = "127.0.0.1:" + server.getAddress().getPort() + ROOT;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath().substring(ROOT.length());
    asked.add(path);
    if (!"Basic YWRhOmh1c2hodXNo".equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      exchange.sendResponseHeaders(401, -1);
    } else {
      try (InputStream file = URI.create(files.url(path)).toURL().openStream()) {
        exchange.sendResponseHeaders(200, 0);
        file.transferTo(exchange.getResponseBody());
      } catch (FileNotFoundException e) {
        exchange.sendResponseHeaders(404, -1);
      }
    }
    exchange.close();
  }

  @AfterEach
  void stop() {
    server.stop(0);
    files.close();
  }

  private Call run(TinyApp app, String password) {
    return opa(
        "run",
        "--app",
        app.folder(),
        "--workers=2",
        "-Dopa.ui5=http://ada:" + password + "@" + address,
        "-Dopa.ui5Cache=" + folder.resolve("cache"),
        "-Dopa.reportDir=" + folder.resolve("report"),
        app.feature());
  }

  @Test
  void filesAreFetchedOnceAndLaterRunsWorkOffline() throws IOException {
    TinyApp app = TinyApp.in(folder.resolve("app"))
        .edit("index.html", "src=\"", "src=\"http://" + address)
        .dependingOn("\"acme.gauges\": {}")
        .showing("<Gauge xmlns='acme.gauges'/>")
        .edit("go.feature", "Feature: Go", """
            Feature: Go
              Scenario: Gauge
                Given the app is open
                Then I see the text "Full"
            """);

    Call online = run(app, "hushhush");
    server.stop(0);
    Call offline = run(app, "hushhush");
    Call beyond = run(app.showing("<Dial xmlns='acme.gauges'/>"), "hushhush");

    assertThat(online.out()).as(online.err()).contains("2 scenarios: 2 passed");
    assertThat(asked)
        .contains("resources/sap-ui-core.js", "resources/acme/gauges/Gauge.js")
        .doesNotHaveDuplicates();
    assertThat(offline.out()).as(offline.err()).contains("2 scenarios: 2 passed");
    assertThat(beyond.out())
        .contains(
            "Missing:     Cannot get resources/acme/gauges/Dial.js from http://" + address
                + ": the connection fails",
            "Check opa.ui5, and run once while that server is in reach.")
        .doesNotContain("Failed after", "hushhush");
    try (Stream<Path> written = Files.walk(folder)) {
      assertThat(written.filter(Files::isRegularFile))
          .allSatisfy(file -> assertThat(Files.readString(file, ISO_8859_1))
              .as("%s", file)
              .doesNotContain("hushhush", "YWRhOmh1c2hodXNo"));
    }
  }

  @Test
  void aWrongPasswordEndsTheRunAndIsNotShown() {
    Call call = run(TinyApp.in(folder.resolve("app")), "mistaken");

    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.out() + call.err())
        .contains(
            "Cannot get UI5 from http://" + address + ": the server does not accept the log-in")
        .doesNotContain("mistaken");
  }
}
