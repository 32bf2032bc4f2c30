package io.github.opa4j.backend.internal.files;

import com.github.tomakehurst.wiremock.http.Request;
import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.backend.internal.server.Site;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** An app's files as a development server has them, with its pages adapted like our own. */
public final class DevServer implements AppFiles {
  private static final Pattern NOT_PASSED_ON = Pattern.compile(
      "(?i)host|connection|keep-alive|upgrade|expect|accept-encoding|(transfer|content)-encoding"
          + "|content-length|http2-settings");
  private static final Pattern ILLEGAL_IN_URI = Pattern.compile("[\\[\\]{}|^`\\\\\"<>]");

  /** Stands for a CDN. The server's own UI5 may lack libraries that such a page loads. */
  private static final String LOCAL_UI5 = Site.OWN_PATH + "ui5/";

  private final HttpClient client = HttpClient.newBuilder()
      .version(HttpClient.Version.HTTP_1_1)
      .connectTimeout(Duration.ofSeconds(5))
      .build();
  private final URI url;
  private final Pages pages;
  private final Ui5Runtime ui5;
  private final boolean cacheUi5;
  private final boolean serverHasUi5;

  /** Checks that the server answers. */
  public DevServer(URI url, Pages pages, Ui5Runtime ui5, boolean cacheUi5) {
    this.url = url;
    this.pages = pages;
    this.ui5 = ui5;
    this.cacheUi5 = cacheUi5;
    try {
      URI core = URI.create(origin(url) + "/resources/" + Ui5Runtime.CORE);
      serverHasUi5 = send(HttpRequest.newBuilder(core)).statusCode() == 200;
    } catch (IOException e) {
      throw new BackendSetupException(unreachable(e), e);
    }
  }

  /** Scheme, host and port of a URL. */
  public static String origin(URI url) {
    return url.getScheme() + "://" + url.getRawAuthority();
  }

  @Override
  public String startPage() {
    String page = url.toString().substring(origin(url).length());
    // The root of "ui5 serve" is a list of files.
    return page.replaceFirst("^/?(?=$|[?#])", "/index.html");
  }

  @Override
  public Optional<Asset> find(Request request) {
    String target = ILLEGAL_IN_URI
        .matcher(request.getUrl())
        .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
    String path = UrlPaths.of(request);
    if (path.startsWith(LOCAL_UI5)) {
      return Optional.of(localUi5(path).orElseGet(() -> Asset.missing("UI5 has no " + path)));
    }
    try {
      HttpRequest.Builder forward = HttpRequest.newBuilder(URI.create(origin(url) + target));
      // A page's tag upstream says nothing about what we add to it.
      boolean page = Pages.isPage(path) || path.endsWith("/");
      request.getAllHeaderKeys().stream()
          .filter(name -> !NOT_PASSED_ON.matcher(name).matches())
          .filter(name -> !(page && name.matches("(?i)if-.*")))
          .forEach(name -> forward.header(name, request.getHeader(name)));
      return Optional.of(orLocalUi5(path, relay(send(forward))));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of(Asset.uncached(502, "text/plain;charset=utf-8", unreachable(e)));
    }
  }

  private Optional<Asset> localUi5(String path) {
    String testResources = LOCAL_UI5 + "test-resources/";
    if (path.startsWith(testResources)) {
      return ui5.findTestResource(path.substring(testResources.length()));
    }
    return ui5.find(path.replaceFirst(".*?/resources/(sap-ui-cachebuster/)?", ""))
        .map(file -> cacheUi5 ? file.immutable() : file);
  }

  /** Libraries of two versions do not work together, so a server with UI5 gets no help. */
  private Asset orLocalUi5(String path, Asset answer) {
    if (answer.status() == 404 && !serverHasUi5 && path.contains("/resources/")) {
      return localUi5(path).orElse(answer);
    }
    boolean framework =
        path.matches(".*/resources/(sap-ui-.*|sap/(m|f|tnt|uxap|base|ui/(?!demo))\\b.*)");
    return cacheUi5 && framework && answer.status() == 200 ? answer.immutable() : answer;
  }

  private Asset relay(HttpResponse<byte[]> response) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    response.headers().map().forEach((name, values) -> headers.put(name, values.get(0)));
    headers.keySet().removeIf(name -> NOT_PASSED_ON.matcher(name).matches());
    headers.computeIfPresent("Location", (name, target) -> target.replace(origin(url) + "/", "/"));
    headers.putIfAbsent("Cache-Control", "no-cache");
    boolean page = headers.getOrDefault("Content-Type", "").startsWith("text/html");
    if (page) {
      headers.remove("ETag");
      headers.put("Cache-Control", "no-store");
    }
    return Asset.relayed(
        response.statusCode(),
        headers,
        page
            ? pages.localise(response.body(), ui5.has(Ui5Runtime.CORE) ? LOCAL_UI5 : "/")
            : response.body());
  }

  private HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException {
    try {
      return client.send(
          request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted", e);
    }
  }

  private String unreachable(Exception cause) {
    return "The development server at " + origin(url) + " does not answer: " + cause;
  }
}
