package io.github.opa4j.internal.browser;

import java.time.Duration;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;
import org.openqa.selenium.remote.http.WebSocket;

/** The connection to a Grid, which may keep a new session waiting for a free slot. */
final class GridClient implements HttpClient {
  /** A little longer than a Grid's queue holds a request by default. */
  private static final Duration LONGEST_QUEUE = Duration.ofSeconds(330);

  private final ClientConfig config;
  private final HttpClient commands;

  GridClient(ClientConfig config) {
    this.config = config;
    this.commands = Factory.createDefault().createClient(config);
  }

  @Override
  public HttpResponse execute(HttpRequest request) {
    if (request.getMethod() != HttpMethod.POST || !request.getUri().equals("/session")) {
      return commands.execute(request);
    }
    try (HttpClient patient =
        Factory.createDefault().createClient(config.readTimeout(LONGEST_QUEUE))) {
      return patient.execute(request);
    }
  }

  @Override
  public WebSocket openSocket(HttpRequest request, WebSocket.Listener listener) {
    return commands.openSocket(request, listener);
  }

  @Override
  public void close() {
    commands.close();
  }
}
