package io.github.opa4j.backend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A plain HTTP client for tests. */
final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Http() {}

  static HttpResponse<String> get(String url, String... headers) {
    return send("GET", url, "", headers);
  }

  static HttpResponse<String> send(String method, String url, String body, String... headers) {
    try {
      return CLIENT.send(request(method, url, body, headers), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static CompletableFuture<HttpResponse<String>> sendAsync(
      String method, String url, String body, String... headers) {
    return CLIENT.sendAsync(
        request(method, url, body, headers), HttpResponse.BodyHandlers.ofString());
  }

  /** For requests that an HTTP client would refuse to send. */
  static int rawStatus(MockBackend backend, String request) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), backend.wireMock().port())) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), ISO_8859_1).substring(9));
    }
  }

  static String header(HttpResponse<?> response, String name) {
    return response.headers().firstValue(name).orElse(null);
  }

  private static HttpRequest request(String method, String url, String body, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url.replace(" ", "%20")))
        .timeout(Duration.ofSeconds(60))
        .method(method, HttpRequest.BodyPublishers.ofString(body));
    return (headers.length == 0 ? request : request.headers(headers)).build();
  }
}
