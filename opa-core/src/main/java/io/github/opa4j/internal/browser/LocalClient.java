package io.github.opa4j.internal.browser;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import org.openqa.selenium.remote.http.Contents;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;
import org.openqa.selenium.remote.http.WebSocket;

/**
 * The connection to a driver on this machine, on the caller's own thread. Selenium's client hands
 * each command through several threads, which takes about as long as the command.
 */
final class LocalClient implements HttpClient {
  private final URI driver;
  private final Patience patience;

  LocalClient(URI driver, Patience patience) {
    this.driver = driver;
    this.patience = patience;
  }

  @Override
  public HttpResponse execute(HttpRequest request) {
    try {
      HttpURLConnection connection = (HttpURLConnection)
          driver.resolve(request.getUri()).toURL().openConnection(Proxy.NO_PROXY);
      connection.setReadTimeout(
          (int) Math.min(Integer.MAX_VALUE, patience.forNextCommand().toMillis()));
      connection.setRequestMethod(request.getMethod().name());
      if (request.getMethod() == HttpMethod.POST) {
        connection.setRequestProperty("Content-Type", "application/json; charset=utf-8");
        connection.setDoOutput(true);
        try (InputStream body = request.getContent().get();
            OutputStream out = connection.getOutputStream()) {
          body.transferTo(out);
        }
      }
      return responseOf(connection);
    } catch (SocketTimeoutException e) {
      throw patience.ranOut(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HttpResponse responseOf(HttpURLConnection connection) throws IOException {
    int status = connection.getResponseCode();
    try (InputStream body =
        status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
      return new HttpResponse()
          .setStatus(status)
          .setHeader("Content-Type", String.valueOf(connection.getContentType()))
          .setContent(Contents.bytes(body == null ? new byte[0] : body.readAllBytes()));
    }
  }

  @Override
  public WebSocket openSocket(HttpRequest request, WebSocket.Listener listener) {
    throw new UnsupportedOperationException("BiDi has a client of its own");
  }
}
