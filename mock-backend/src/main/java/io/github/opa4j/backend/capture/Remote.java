package io.github.opa4j.backend.capture;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.ODataResponse;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.support.text.Words;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The real service's server. It only gets GET, and no other server gets anything. */
final class Remote {
  private static final Duration TIMEOUT = Duration.ofMinutes(2);
  private static final int REDIRECTS = 5;
  private static final Pattern ILLEGAL =
      Pattern.compile("[^\\w.~:/?@!$&'()*+,;=%-]+|%(?!\\p{XDigit}{2})");

  private final HttpClient client = HttpClient.newBuilder()
      .version(HttpClient.Version.HTTP_1_1)
      .connectTimeout(Duration.ofSeconds(15))
      .build();
  private final URI root;
  private final List<String> query;
  private final Credentials credentials;

  Remote(URI service, Credentials credentials) {
    String path = service.getRawPath().replaceFirst("/*((\\$|%24)metadata)?/*$", "/");
    this.root = URI.create(service.getScheme() + "://" + service.getRawAuthority() + path);
    this.query = Stream.of(requireNonNullElse(service.getRawQuery(), "").split("&", -1))
        .filter(pair -> !pair.isEmpty() && !Percent.decode(pair).startsWith("$"))
        .toList();
    this.credentials = credentials;
  }

  URI root() {
    return root;
  }

  /** Resolves an address as servers write them, with spaces and the like. */
  static URI resolve(URI base, String reference) throws Refusal {
    String legal =
        ILLEGAL.matcher(reference.strip()).replaceAll(found -> Percent.encode(found.group()));
    try {
      URI target = new URI(
          legal.startsWith("?")
              ? base.getRawPath() + legal
              : legal.matches("(?i)https?:.*|/.*") ? legal : "./" + legal);
      return base.resolve(target);
    } catch (URISyntaxException e) {
      throw new Refusal(Errors.quote(reference) + " is no URL");
    }
  }

  /** The same path and query on this server. Behind a proxy, links name a host that only the proxy reaches. */
  URI onThisServer(URI link) {
    return URI.create(root.getScheme() + "://" + root.getRawAuthority() + link.getRawPath()
        + (link.getRawQuery() == null ? "" : "?" + link.getRawQuery()));
  }

  boolean isOwn(URI url) {
    return origin(url).equals(origin(root));
  }

  /** The body of a successful answer. */
  byte[] get(URI url, String accept) throws Refusal {
    URI target = url;
    for (int hop = 0; hop <= REDIRECTS; hop++) {
      if (!isOwn(target)) {
        throw new Refusal(
            "it leads to " + origin(target)
                + ", and no other server is asked. If that is a log-in page, log in with a browser and give its cookies");
      }
      ODataResponse answer = send(target, accept);
      String location = answer.headers().get("Location");
      if (answer.status() < 300) {
        return answer.body();
      } else if (answer.status() >= 400 || location == null) {
        throw new Refusal(answer.status(), describe(answer));
      }
      target = resolve(target, location);
    }
    throw new Refusal("it redirects more than " + REDIRECTS + " times");
  }

  private String describe(ODataResponse answer) {
    // Hidden before it is cut, which could leave half a secret.
    String text = credentials
        .hide(answer.errorMessage())
        .replaceAll("[\\s\\p{Cntrl}]+", " ")
        .strip();
    String advice = answer.status() != 401
        ? ""
        : credentials.headers().isEmpty()
            ? " It needs a log-in."
            : " It does not accept the log-in.";
    return "the server answers " + answer.status()
        + (text.isEmpty() || text.startsWith("<") ? "." : ", " + Words.shortened(text, 200))
        + advice;
  }

  private ODataResponse send(URI url, String accept) throws Refusal {
    HttpRequest.Builder request = HttpRequest.newBuilder(withQuery(url)).header("Accept", accept);
    credentials.headers().forEach(request::header);
    CompletableFuture<Void> tooLarge = new CompletableFuture<>();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> exchange =
        client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> {
          if (body.size() > Limits.answerBytes() / 2) {
            tooLarge.complete(null);
          } else {
            chunk.ifPresent(body::writeBytes);
          }
        }));
    try {
      CompletableFuture.anyOf(exchange, tooLarge).get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
      if (tooLarge.isDone()) {
        throw new Refusal("the answer is larger than " + (Limits.answerBytes() >> 21) + " MiB");
      }
      HttpResponse<Void> answer = exchange.get();
      return new ODataResponse(
          answer.statusCode(),
          answer
              .headers()
              .firstValue("Location")
              .map(to -> Map.of("Location", to))
              .orElse(Map.of()),
          body.toByteArray());
    } catch (ExecutionException e) {
      throw new Refusal(origin(url) + " does not answer: " + e.getCause());
    } catch (TimeoutException e) {
      throw new Refusal("there is no answer within " + TIMEOUT.toMinutes() + " minutes");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BackendSetupException("The capture was interrupted", e);
    } finally {
      exchange.cancel(true);
    }
  }

  private URI withQuery(URI url) {
    String text = url.toString();
    for (String pair : query) {
      if (!("&" + url.getRawQuery()).contains("&" + pair.replaceFirst("=.*", "="))) {
        text += (text.contains("?") ? "&" : "?") + pair;
      }
    }
    return URI.create(text);
  }

  private static String origin(URI url) {
    int usual = "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
    return (url.getScheme() + "://" + url.getHost()).toLowerCase(Locale.ROOT)
        + (url.getPort() < 0 || url.getPort() == usual ? "" : ":" + url.getPort());
  }
}
