package io.github.opa4j.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Behaves as {@code ui5 serve} does with ui5-tooling-transpile. Files in its folder say how else. */
final class FakeUi5Serve {
  private FakeUi5Serve() {}

  public static void main(String[] given) throws IOException, InterruptedException {
    List<String> arguments = List.of(given);
    int port = Integer.parseInt(arguments.get(arguments.indexOf("--port") + 1));
    Files.writeString(
        Path.of("starts"),
        ProcessHandle.current().pid() + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    if (arguments.contains("--config")) {
      Files.writeString(
          Path.of("told"),
          Files.readString(Path.of(arguments.get(arguments.indexOf("--config") + 1))));
    }
    if (Files.deleteIfExists(Path.of("port-is-taken"))) {
      System.err.println("EADDRINUSE: Port " + port + " is already in use.");
      System.exit(1);
    }
    if (Files.exists(Path.of("last-words"))) {
      System.err.println(Files.readString(Path.of("last-words")));
      System.exit(3);
    }
    if (Files.exists(Path.of("never-listen"))) {
      new CountDownLatch(1).await();
    }
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", FakeUi5Serve::answer);
    server.start();
  }

  private static void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    Path source = Path.of("webapp" + path.replaceFirst("\\.js$", ".ts"));
    Path file = Path.of((path.startsWith("/resources/") ? "packages" : "webapp") + path);
    if (path.endsWith(".js") && Files.exists(source) && !Files.exists(Path.of("no-compiler"))) {
      String text = Files.readString(source);
      if (text.contains("(;")) {
        System.err.println(source.toAbsolutePath() + ": Unexpected token (1:9)\n\n"
            + "\u001B[31m>\u001B[39m 1 | " + text + "\n    |          ^");
        send(exchange, 500, "{\"code\": \"BABEL_PARSE_ERROR\"}");
      } else {
        send(exchange, 200, "compiled " + text);
      }
    } else if (Files.isRegularFile(file)) {
      send(exchange, 200, Files.readString(file).replace("${version}", "1.2.3"));
    } else {
      send(exchange, 404, "Cannot GET " + path);
    }
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
