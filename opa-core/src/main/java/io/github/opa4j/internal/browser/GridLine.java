package io.github.opa4j.internal.browser;

import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.settings.ServerAddress;
import io.github.opa4j.support.text.TextTrees;
import java.net.ConnectException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.json.JsonException;
import org.openqa.selenium.remote.http.ClientConfig;
import org.openqa.selenium.remote.http.Contents;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;

/**
 * The line to a Grid, and the only place that sends or receives its secrets. Selenium never learns
 * them, since its exceptions quote addresses, answers and capabilities.
 */
final class GridLine {
  private final ServerAddress address;
  private final Mask mask;

  GridLine(ServerAddress address, List<String> moreSecrets) {
    this.address = address;
    mask =
        new Mask(Stream.concat(address.secrets().stream(), moreSecrets.stream()).toList());
  }

  URI uri() {
    return address.uri();
  }

  HttpClient connect(Duration readTimeout) {
    return HttpClient.Factory.createDefault()
        .createClient(ClientConfig.defaultConfig().baseUri(uri()).readTimeout(readTimeout));
  }

  CompletableFuture<HttpResponse> sendAsync(HttpClient client, HttpRequest request) {
    address.authorization().ifPresent(value -> request.setHeader("Authorization", value));
    return CompletableFuture.supplyAsync(() -> client.execute(request), task -> {
      Thread thread = new Thread(task, "opa4j-grid-command");
      thread.setDaemon(true);
      thread.start();
    });
  }

  String mask(String text) {
    return mask.text(text);
  }

  String reasonOf(Throwable error) {
    Throwable root = error;
    while (root.getCause() != null && !(root instanceof ConnectException)) {
      root = root.getCause();
    }
    return mask(root.toString().lines().findFirst().orElse(""));
  }

  /** Hides the secrets in an error, and in those of a new session's capabilities that echo ours. */
  HttpResponse masked(HttpResponse answer, Set<String> sent) {
    String body = Contents.utf8String(answer.getContent());
    try {
      Object tree = new Json().toType(body, Json.MAP_TYPE);
      body = new Json().toJson(changed(tree, "value", value -> masked(value, sent)));
    } catch (JsonException noJson) {
      body = mask(body);
    }
    answer.removeHeader("Content-Length");
    answer.setContent(Contents.utf8String(body));
    return answer;
  }

  private @Nullable Object masked(@Nullable Object value, Set<String> sent) {
    UnaryOperator<@Nullable Object> hide = part -> TextTrees.map(part, this::mask);
    Object result = changed(changed(value, "message", hide), "stacktrace", hide);
    for (String name : sent) {
      if (name.contains(":") || name.equals("proxy")) {
        result = changed(result, "capabilities", all -> changed(all, name, hide));
      }
    }
    return result;
  }

  private static @Nullable Object changed(
      @Nullable Object tree, String name, UnaryOperator<@Nullable Object> change) {
    if (!(tree instanceof Map<?, ?> members) || !members.containsKey(name)) {
      return tree;
    }
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(members);
    copy.put(name, change.apply(members.get(name)));
    return copy;
  }
}
