package io.github.opa4j.internal.browser;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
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

  private static final Duration LONGEST_QUIT = Duration.ofSeconds(10);

  private final ClientConfig config;
  private final HttpClient commands;
  private final Patience patience;

  GridClient(ClientConfig config, Patience patience) {
    this.patience = patience;
    this.config = config;
    this.commands = Factory.createDefault().createClient(config);
  }

  @Override
  public HttpResponse execute(HttpRequest request) {
    if (request.getMethod() != HttpMethod.POST || !request.getUri().equals("/session")) {
      // The Grid must hear of a session's end, even if its browser is stuck.
      boolean quitting =
          request.getMethod() == HttpMethod.DELETE && request.getUri().matches("/session/[^/]+");
      return within(quitting ? LONGEST_QUIT : patience.forNextCommand(), request);
    }
    try (HttpClient patient =
        Factory.createDefault().createClient(config.readTimeout(LONGEST_QUEUE))) {
      return patient.execute(request);
    }
  }

  private HttpResponse within(Duration limit, HttpRequest request) {
    Executor ownThread = task -> {
      Thread thread = new Thread(task, "opa4j-grid-command");
      thread.setDaemon(true);
      thread.start();
    };
    try {
      return CompletableFuture.supplyAsync(() -> commands.execute(request), ownThread)
          .orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
          .join();
    } catch (CompletionException e) {
      // What is not the client's own is the limit's TimeoutException.
      throw e.getCause() instanceof RuntimeException own ? own : patience.ranOut(e);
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
