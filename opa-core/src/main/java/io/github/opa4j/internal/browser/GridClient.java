package io.github.opa4j.internal.browser;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;
import org.openqa.selenium.remote.http.WebSocket;

/** A driver's connection to a Grid, which holds each command to its time. */
final class GridClient implements HttpClient {
  private static final Duration LONGEST_QUIT = Duration.ofSeconds(10);

  private final GridLine line;
  private final HttpClient commands;
  private final Patience patience;
  private final Supplier<HttpResponse> newSession;

  /** {@code newSession} answers in the place of Selenium's own request for one. */
  GridClient(GridLine line, Patience patience, Supplier<HttpResponse> newSession) {
    this.line = line;
    this.patience = patience;
    this.newSession = newSession;
    this.commands = line.connect(Patience.LONGEST);
  }

  @Override
  public HttpResponse execute(HttpRequest request) {
    if (request.getMethod() == HttpMethod.POST && request.getUri().equals("/session")) {
      return newSession.get();
    }
    // The Grid must hear of a session's end, even if its browser is stuck.
    boolean quitting =
        request.getMethod() == HttpMethod.DELETE && request.getUri().matches("/session/[^/]+");
    HttpResponse answer = within(quitting ? LONGEST_QUIT : patience.forNextCommand(), request);
    return answer.isSuccessful() ? answer : line.masked(answer, Set.of());
  }

  private HttpResponse within(Duration limit, HttpRequest request) {
    try {
      return line.sendAsync(commands, request)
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
