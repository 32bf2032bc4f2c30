package io.github.opa4j.backend.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.opa4j.backend.MockBackend;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands for a real server: a mock backend behind a front that pages by two and keeps each request. */
final class RealService implements AutoCloseable {
  record Seen(String method, String url, String authorization, String cookie) {}

  record Canned(int status, String location, String body) {}

  final List<Seen> requests = new CopyOnWriteArrayList<>();
  final Map<String, Canned> canned = new ConcurrentHashMap<>();
  final MockBackend backend;
  private final HttpServer front;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  RealService(MockBackend.Builder builder) throws IOException {
    backend = builder.start();
    front = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    front.createContext("/", this::answer);
    front.start();
  }

  URI url(String path) {
    return URI.create("http://127.0.0.1:" + front.getAddress().getPort() + path);
  }

  String get(String url, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
    return client
        .sendAsync(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofString())
        .join()
        .body();
  }

  /** Next links name the backend's own port, as they do behind a proxy. */
  private void answer(HttpExchange exchange) throws IOException {
    String url = exchange.getRequestURI().toString();
    requests.add(new Seen(
        exchange.getRequestMethod(),
        url,
        exchange.getRequestHeaders().getFirst("Authorization"),
        exchange.getRequestHeaders().getFirst("Cookie")));
    Canned answer = canned.get(exchange.getRequestURI().getPath());
    if (answer == null) {
      HttpResponse<String> real = client
          .sendAsync(
              HttpRequest.newBuilder(URI.create(backend.url(url)))
                  .header("Prefer", "odata.maxpagesize=2")
                  .build(),
              HttpResponse.BodyHandlers.ofString())
          .join();
      answer = new Canned(real.statusCode(), "", real.body());
    }
    byte[] body = answer.body().getBytes(UTF_8);
    exchange.getResponseHeaders().add("Location", answer.location());
    // The JDK's server would otherwise wait for an acknowledgement between head and body.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  @Override
  public void close() {
    front.stop(0);
    backend.close();
  }
}
