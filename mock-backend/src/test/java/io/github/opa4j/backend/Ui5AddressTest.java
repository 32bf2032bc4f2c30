package io.github.opa4j.backend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("It sets the JVM's proxy")
class Ui5AddressTest {
  @TempDir
  Path folder;

  private final List<String> asked = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private HttpServer proxy;
  private String address;

  @BeforeEach
  void start() throws IOException {
    server = listen("server");
    proxy = listen("proxy");
    address = "http://127.0.0.1:" + server.getAddress().getPort() + "/ui5/";
    Files.writeString(
        Files.createDirectory(folder.resolve("app")).resolve("index.html"),
        "<script src=\"" + address + "resources/sap-ui-core.js\" integrity=\"x\"></script>");
  }

  private HttpServer listen(String name) throws IOException {
    HttpServer started =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    started.createContext("/", exchange -> answer(name, exchange));
    started.start();
    return started;
  }

  private void answer(String name, HttpExchange exchange) throws IOException {
    asked.add(name + " " + exchange.getRequestURI());
    String logIn = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
    boolean locked = name.equals("proxy") && !"Basic YWRhOmh1c2g=".equals(logIn);
    byte[] body = exchange.getRequestURI().getPath().getBytes(UTF_8);
    exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"office\"");
    exchange.sendResponseHeaders(locked ? 407 : 200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  @AfterEach
  void stop() {
    server.stop(0);
    proxy.stop(0);
  }

  private MockBackend backend() {
    return builder().start();
  }

  private MockBackend.Builder builder() {
    return MockBackend.builder()
        .app(folder.resolve("app"))
        .ui5(URI.create(address))
        .ui5Cache(folder.resolve("cache"));
  }

  @Test
  void pagesAndFilesComeFromTheBackendAlsoOffline() {
    try (MockBackend backend = backend()) {
      assertThat(Http.get(backend.appUrl()).body())
          .isEqualTo("<script src=\"/resources/sap-ui-core.js\"></script>");
      assertThat(Http.get(backend.url("test-resources/sap/ushell/sandbox.js")).body())
          .isEqualTo("/ui5/test-resources/sap/ushell/sandbox.js");
      Http.get(backend.url("resources/~123~/acme/a%20b.js"));
    }
    server.stop(0);

    try (MockBackend backend = backend()) {
      assertThat(Http.get(backend.url("resources/acme/a%20b.js")).body())
          .isEqualTo("/ui5/resources/acme/a b.js");
      HttpResponse<String> unknown = Http.get(backend.url("resources/acme/c.js"));
      assertThat(unknown.statusCode()).isEqualTo(502);
      assertThat(unknown.body()).startsWith("Cannot get resources/acme/c.js from " + address);
      assertThat(Http.header(unknown, "Cache-Control")).isEqualTo("no-store");
    }
  }

  @Test
  void theJvmsProxyIsUsed() {
    Map<String, String> settings = Map.of(
        "http.proxyHost", "127.0.0.1",
        "http.proxyPort", "" + proxy.getAddress().getPort(),
        "http.nonProxyHosts", "",
        "http.proxyUser", "ada",
        "http.proxyPassword", "wrong");
    Properties before = (Properties) System.getProperties().clone();
    try {
      settings.forEach(System::setProperty);
      assertThatThrownBy(this::backend)
          .hasMessageContaining("the proxy needs a log-in that it accepts");
      assertThat(asked).as("two places, each without and with the password").hasSize(4);

      System.setProperty("http.proxyPassword", "hush");
      backend().close();
    } finally {
      System.setProperties(before);
    }

    assertThat(asked)
        .contains("proxy " + address + "resources/sap-ui-version.json")
        .allMatch(request -> request.startsWith("proxy "));
  }

  @Test
  void anHttpsAddressIsTunnelledThroughTheJvmsProxy() throws IOException {
    address = address.replace("http:", "https:");
    Properties before = (Properties) System.getProperties().clone();
    try (ServerSocket tunnel = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      new Thread(() -> askForLogIn(tunnel)).start();
      System.setProperty("https.proxyHost", "127.0.0.1");
      System.setProperty("https.proxyPort", "" + tunnel.getLocalPort());
      System.setProperty("http.nonProxyHosts", "");

      assertThatThrownBy(this::backend)
          .hasMessageContaining("the proxy needs a log-in that it accepts, in http.proxyUser and"
              + " http.proxyPassword, which Java sends for https only with"
              + " -Djdk.http.auth.tunneling.disabledSchemes=");
    } finally {
      System.setProperties(before);
    }

    assertThat(asked)
        .containsOnly("CONNECT 127.0.0.1:" + server.getAddress().getPort() + " HTTP/1.1");
  }

  private void askForLogIn(ServerSocket tunnel) {
    while (!tunnel.isClosed()) {
      try (Socket client = tunnel.accept()) {
        asked.add(new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .toList()
            .get(0));
        client.getOutputStream().write("""
            HTTP/1.1 407 Log in\r
            Proxy-Authenticate: Basic realm="office"\r
            Content-Length: 0\r
            \r
            """.getBytes(UTF_8));
      } catch (IOException closed) {
        return;
      }
    }
  }

  @Test
  void aDevelopmentServersPageGetsTheLaunchpadFromTheAddressThatItNames() {
    String sandbox = "test-resources/sap/ushell/bootstrap/sandbox.js";
    server.createContext("/flp.html", exchange -> {
      exchange.getResponseHeaders().add("Content-Type", "text/html");
      exchange.sendResponseHeaders(200, 0);
      exchange
          .getResponseBody()
          .write(("<script src=\"" + address + sandbox + "\">").getBytes(UTF_8));
      exchange.close();
    });

    try (MockBackend backend =
        builder().devServer(URI.create(address).resolve("/flp.html")).start()) {
      assertThat(Http.get(backend.appUrl()).body()).contains("\"/__opa4j/ui5/" + sandbox);
      assertThat(Http.get(backend.url("__opa4j/ui5/" + sandbox)).body())
          .isEqualTo("/ui5/" + sandbox);
    }
  }
}
