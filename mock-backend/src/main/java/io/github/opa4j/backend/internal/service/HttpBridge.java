package io.github.opa4j.backend.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpHeaders;
import com.github.tomakehurst.wiremock.http.Request;
import com.github.tomakehurst.wiremock.http.Response;
import io.github.opa4j.backend.internal.odata.ODataRequest;
import io.github.opa4j.backend.internal.odata.ODataResponse;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Translates between WireMock's requests and responses and the engine's. */
final class HttpBridge {

  private HttpBridge() {}

  /**
   * Answers a request whose URL has the service's root up to an index.
   *
   * @param document metadata to send in place of the service's own
   */
  static Response answer(Session session, Request request, int rootEnd, @Nullable String document) {
    String method = request.getMethod().getName();
    if (method.equals("OPTIONS")) {
      return response(request, new ODataResponse(204, Map.of(), new byte[0]));
    }
    String url = request.getUrl();
    String absolute = request.getAbsoluteUrl();
    String origin = absolute.substring(0, absolute.indexOf('/', "https://".length()));
    Map<String, String> headers = new HashMap<>();
    request
        .getHeaders()
        .all()
        .forEach(header -> headers.put(header.key(), String.join(", ", header.values())));
    ODataRequest decoded = new ODataRequest(
        method,
        url.substring(rootEnd),
        headers,
        request.getBody(),
        origin + url.substring(0, rootEnd));
    boolean replaced = document != null && UrlPaths.of(request).endsWith("/$metadata");
    return session
        .handle(url, decoded)
        .map(answer -> replaced && answer.status() == 200
            ? new ODataResponse(200, answer.headers(), requireNonNull(document).getBytes(UTF_8))
            : answer)
        .map(answer -> response(request, answer))
        // Browsers silently repeat a request whose connection closes before any answer.
        .orElseGet(() ->
            Response.response().fault(Fault.MALFORMED_RESPONSE_CHUNK).body("").build());
  }

  static Response document(Request request, String xml) {
    return response(
        request,
        new ODataResponse(
            200, Map.of("Content-Type", "application/xml;charset=utf-8"), xml.getBytes(UTF_8)));
  }

  static Response refusal(String reason) {
    return Response.response()
        .status(501)
        .headers(new HttpHeaders(new HttpHeader("Content-Type", "text/plain;charset=utf-8")))
        .body(reason)
        .build();
  }

  private static Response response(Request request, ODataResponse answer) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(answer.headers());
    headers.put("Cache-Control", "no-store");
    allowOtherLocalPorts(request, headers);
    return Response.response()
        .status(answer.status())
        .headers(new HttpHeaders(headers.entrySet().stream()
            .map(header -> new HttpHeader(header.getKey(), header.getValue()))
            .toList()))
        .body(answer.body())
        .build();
  }

  /** An app under development may be served from elsewhere on this machine. */
  private static void allowOtherLocalPorts(Request request, Map<String, String> headers) {
    String origin = request.getHeader("Origin");
    if (origin == null || !UrlPaths.isLoopbackOrigin(origin)) {
      return;
    }
    headers.put("Access-Control-Expose-Headers", String.join(", ", headers.keySet()));
    headers.put("Access-Control-Allow-Origin", origin);
    headers.put("Access-Control-Allow-Credentials", "true");
    headers.put("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT, PATCH, MERGE, DELETE");
    headers.put(
        "Access-Control-Allow-Headers",
        Objects.requireNonNullElse(request.getHeader("Access-Control-Request-Headers"), "*"));
  }
}
